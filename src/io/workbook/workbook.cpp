#include "io/workbook/workbook.hpp"

#include <charconv>
#include <filesystem>
#include <functional>
#include <map>
#include <utility>

#include "base/printable.hpp"

namespace ifvs::io {
namespace {

// For the files whose attributes say it all.
void for_each_element(Workbook& book, const std::string& path,
                      const std::function<void(std::string_view, XmlAttributes)>& visit) {
  struct Visitor final : XmlVisitor {
    std::function<void(std::string_view, XmlAttributes)> visit;
    std::string* open(std::string_view name, XmlAttributes attributes) override {
      visit(name, attributes);
      return nullptr;
    }
  } visitor;
  visitor.visit = visit;
  book.archive.parse(path, visitor);
}

struct Relationship {
  std::string type;  // such as worksheet
  std::string path;
};
using Relationships = std::map<std::string, Relationship, std::less<>>;

constexpr std::size_t bytes_per_entry = 256;  // more than an entry in any of the lists here takes beside its text

// The files that this one refers to, by their ids.
Relationships relationships_of(Workbook& book, const std::filesystem::path& file) {
  Relationships found;
  const std::string list = file.parent_path() / "_rels" / (file.filename().string() + ".rels");
  if (!book.archive.has(list)) return found;
  for_each_element(book, list, [&](std::string_view name, XmlAttributes attributes) {
    if (name != "Relationship") return;
    const std::string_view type = attributes["Type"];
    const std::string path = (file.parent_path() / attributes["Target"]).lexically_normal().relative_path();
    book.limit.spend(bytes_per_entry + type.size() + path.size() + attributes["Id"].size());
    found[std::string(attributes["Id"])] = {.type = std::string(type.substr(type.rfind('/') + 1)), .path = path};
  });
  return found;
}

std::string path_of(const Relationships& relationships, std::string_view type) {
  for (const auto& [id, relationship] : relationships) {
    if (relationship.type == type) return relationship.path;
  }
  return "";
}

void read_sheet_list(Workbook& book, const std::string& path, const Relationships& relationships) {
  for_each_element(book, path, [&](std::string_view name, XmlAttributes attributes) {
    if (name == "workbookPr" && attributes.is_true("date1904")) book.from_1904 = true;
    if (name == "calcPr") book.awaits_calculation = attributes.is_true("fullCalcOnLoad");
    const auto file = name == "sheet" ? relationships.find(attributes["id"]) : relationships.end();
    if (file == relationships.end() || file->second.type != "worksheet") return;
    book.limit.spend(bytes_per_entry + attributes["name"].size() + file->second.path.size());
    book.sheets.push_back({.name = without_escapes(std::string(attributes["name"])),
                           .path = file->second.path,
                           .is_hidden = attributes["state"] == "hidden" || attributes["state"] == "veryHidden"});
  });
}

void read_styles(Workbook& book, const std::string& path) {
  std::map<std::size_t, CellFormat> own_formats;
  std::string list;  // that the element is in
  for_each_element(book, path, [&](std::string_view name, XmlAttributes attributes) {
    if (name == "numFmts" || name == "cellXfs" || name == "cellStyleXfs" || name == "dxfs") list = name;
    const std::string_view id = attributes["numFmtId"];
    std::size_t number = 0;
    std::from_chars(id.data(), id.data() + id.size(), number);
    book.limit.spend(bytes_per_entry);
    if (name == "numFmt" && list == "numFmts") own_formats[number] = CellFormat(attributes["formatCode"]);
    if (name != "xf" || list != "cellXfs") return;
    book.styles.push_back(own_formats.contains(number) ? own_formats[number] : CellFormat::built_in(number));
  });
}

class SharedStrings final : public XmlVisitor {
 public:
  explicit SharedStrings(Workbook& book) : book_(book) {}

  std::string* open(std::string_view name, XmlAttributes /*attributes*/) override { return text_.open(name); }

  void close(std::string_view name) override {
    text_.close(name);
    if (name != "si") return;
    const std::string text = text_.take();
    book_.limit.spend(text.size() + sizeof(std::size_t));
    book_.string_ends.push_back(book_.strings.append(text).size());
  }

 private:
  Workbook& book_;
  RichText text_;
};

}  // namespace

Workbook::Workbook(const std::shared_ptr<const Text>& file) : archive(file), limit(file->name(), file->view().size()) {
  std::string main = path_of(relationships_of(*this, ""), "officeDocument");
  if (main.empty()) main = "xl/workbook.xml";
  if (main.ends_with(".bin")) throw BadInput(file->name() + " is a binary Excel workbook; save it as .xlsx");
  if (!archive.has(main)) throw BadInput(file->name() + " is a zip archive, and no Excel workbook; unpack it first");
  const Relationships relationships = relationships_of(*this, main);
  read_sheet_list(*this, main, relationships);
  if (sheets.empty()) throw BadInput(file->name() + " has no sheets; is it an Excel workbook?");
  if (const std::string path = path_of(relationships, "styles"); !path.empty()) read_styles(*this, path);
  if (const std::string path = path_of(relationships, "sharedStrings"); archive.has(path)) {
    SharedStrings shared(*this);
    archive.parse(path, shared);
  }
}

std::string RichText::take() { return without_escapes(std::exchange(text_, {})); }

std::string without_escapes(std::string text) {
  if (text.find("_x") == std::string::npos) return text;
  std::string plain;
  for (std::size_t at = 0; at < text.size(); ++at) {
    const std::string_view next = std::string_view(text).substr(at, 7);
    unsigned code = 0;
    const bool is_escape = next.size() == 7 && next.starts_with("_x") && next.ends_with('_') &&
                           std::from_chars(&next[2], &next[6], code, 16).ptr == &next[6] &&
                           (code < 0xD800 || code >= 0xE000);
    is_escape ? append_utf8(code, plain) : plain.push_back(text[at]);
    if (is_escape) at += next.size() - 1;
  }
  return plain;
}

}  // namespace ifvs::io
