// The whole library. Start at solve.hpp.
#pragma once

#include <ifvs/arcs.hpp>
#include <ifvs/assign.hpp>
#include <ifvs/cliques.hpp>
#include <ifvs/conflicts.hpp>
#include <ifvs/curve.hpp>
#include <ifvs/cycles.hpp>
#include <ifvs/enumerate.hpp>
#include <ifvs/error.hpp>
#include <ifvs/explain.hpp>
#include <ifvs/graph.hpp>
#include <ifvs/intervals.hpp>
#include <ifvs/recognize.hpp>
#include <ifvs/report.hpp>
#include <ifvs/saha_pal.hpp>
#include <ifvs/segments.hpp>
#include <ifvs/solve.hpp>
#include <ifvs/solve_graph.hpp>
#include <ifvs/tangle_report.hpp>
#include <ifvs/verify.hpp>
#include <ifvs/verify_graph.hpp>
#include <ifvs/version.hpp>
