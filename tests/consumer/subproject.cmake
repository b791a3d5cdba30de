# FetchContent, from a git URL, builds the library alone with no package in sight, not even Highway or HiGHS.
include("${CMAKE_CURRENT_LIST_DIR}/consumer.cmake")

# A repository of its own, so that changes not yet committed are tested too.
file(COPY "${source}/CMakeLists.txt" "${source}/cmake" "${source}/include" "${source}/src" DESTINATION "${scratch}/ifvs")
foreach(variable GIT_DIR GIT_INDEX_FILE GIT_WORK_TREE)  # inside a git hook, these point at the real one
  unset(ENV{${variable}})
endforeach()
set(ENV{GIT_CONFIG_GLOBAL} /dev/null)
set(git git -C "${scratch}/ifvs" -c user.name=test -c user.email=)
run(${git} init --quiet --initial-branch=main)
run(${git} add .)
run(${git} commit --quiet --message=Snapshot)

run_consumer("-DURL=file://${scratch}/ifvs" ${hide_packages})
run("${scratch}/build/without_highs")
