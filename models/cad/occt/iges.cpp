// IGES through OpenCascade.
#include <brepbench/models/cad/occt/reading.hpp>
#include <brepbench/operators/model/support/counted.hpp>
#include <brepbench/operators/model/support/files.hpp>

#include <IGESControl_Reader.hxx>
#include <IGESData_IGESEntity.hxx>
#include <IGESData_IGESModel.hxx>
#include <Interface_Check.hxx>
#include <Interface_EntityIterator.hxx>
#include <Interface_Graph.hxx>
#include <TransferBRep.hxx>
#include <Transfer_Binder.hxx>
#include <Transfer_TransientProcess.hxx>
#include <XSControl_TransferReader.hxx>
#include <XSControl_WorkSession.hxx>

#include <fmt/core.h>
#include <unistd.h>

#include <filesystem>

namespace brepbench::models::occt {
namespace {

/// The IGES reader takes no stream, and the bytes may have come from a pipe or an archive.
class TemporaryFile {
 public:
  TemporaryFile() : path_(std::filesystem::temp_directory_path() / "brepbench-XXXXXX") {
    const int descriptor = mkstemp(path_.data());
    if (descriptor < 0) throw InputError(path_, "cannot make a temporary file");
    close(descriptor);
  }
  TemporaryFile(const TemporaryFile&) = delete;
  TemporaryFile& operator=(const TemporaryFile&) = delete;
  ~TemporaryFile() { unlink(path_.c_str()); }

  [[nodiscard]] const std::string& path() const { return path_; }

 private:
  std::string path_;
};

/// Column 73 of each line names its section, from S for the start to T for the end.
void check_sections(std::string_view text, const std::string& name) {
  constexpr std::size_t column = 72;
  const auto section = [&](std::size_t line) {
    return std::min(text.find('\n', line), text.size()) > line + column ? text[line + column] : ' ';
  };
  if (section(0) != 'S' && section(0) != 'G') {
    fail_at_offset(text, name, 0, "this is not IGES as text, whose first line has S in column 73");
  }
  const std::size_t last = text.rfind('\n', text.find_last_not_of('\n')) + 1;
  if (section(last) != 'T') {
    fail_at_offset(text, name, text.size(), "the file ends before its section T: it is cut short");
  }
}

/// Curves, surfaces, solids and their instances, as opposed to annotations and properties.
bool is_shape_type(int type) {
  constexpr int directions = 123;
  constexpr int matrix = 124;
  return (type >= 100 && type < 200 && type != directions && type != matrix) || type == 408 ||
         type == 416 || type == 430 || type == 510 || type == 514;
}

/// Notes the shapes that nothing uses and that were not built, and those that failed to build.
void note_unread_entities(const IGESControl_Reader& reader, CadReading& reading) {
  const auto model = reader.IGESModel();
  const Interface_Graph& graph = reader.WS()->Graph();
  const auto process = reader.WS()->TransferReader()->TransientProcess();
  std::map<int, std::vector<int>> unread;
  for (int i = 1; i <= model->NbEntities(); ++i) {
    const auto entity = model->Entity(i);
    if (!is_shape_type(entity->TypeNumber())) continue;
    const auto binder = process->Find(entity);
    if (!binder.IsNull() && !TransferBRep::ShapeResult(binder).IsNull()) continue;
    const bool has_failed = !binder.IsNull() && binder->Check()->HasFailed();
    if (has_failed || graph.Sharings(entity).NbEntities() == 0) {
      unread[entity->TypeNumber()].push_back(model->DNum(entity));
    }
  }
  for (const auto& [type, lines] : unread) {
    reading.notices.push_back(
        fmt::format("Left out {} of type {}, such as D{}, which OpenCascade does not build.",
                    counted(lines.size(), "entity", "entities"), type, lines.front()));
  }
}

}  // namespace

TopoDS_Shape iges_shape(std::string_view bytes, const std::string& name, CadReading& reading) {
  const std::string text = plain_text(bytes);
  check_sections(text, name);
  IGESControl_Reader reader;
  {
    const TemporaryFile file;
    write_file(file.path(), text);
    if (reader.ReadFile(file.path().c_str()) != IFSelect_RetDone) {
      throw InputError(name, "bad IGES: OpenCascade cannot parse it");
    }
  }
  TopoDS_Shape shape = transfer_roots(reader, reading);
  note_unread_entities(reader, reading);
  return shape;
}

}  // namespace brepbench::models::occt
