// The volume formats. Of the seeds in fuzz/corpus, meshio wrote those named pair, except the
// appended ones.
#include <brepbench/fuzz/parsers/parser_input.hpp>
#include <brepbench/models/formats/gzip.hpp>
#include <brepbench/models/load_model.hpp>
#include <brepbench/operators/model/snapshot/counts.hpp>
#include <brepbench/operators/model/support/files.hpp>
#include <formats/samples.hpp>

#include <filesystem>

namespace brepbench::models {
namespace {

using testing::Contains;
using testing::HasSubstr;

const std::string corpus = BREPBENCH_SOURCE_DIR "/fuzz/corpus/";

constexpr std::array<std::pair<Format, const char*>, 6> folders{{{Format::gmsh, "gmsh"},
                                                                 {Format::medit, "medit"},
                                                                 {Format::vtk, "vtk"},
                                                                 {Format::vtu, "vtu"},
                                                                 {Format::tetgen, "tetgen"},
                                                                 {Format::obj, "gzip"}}};

std::string seed(const std::string& path) { return read_file(corpus + path); }

/// Calls `visit(format, bytes)` for the seeds whose names start like this, and returns how many.
int for_each_seed(std::string_view start, const auto& visit) {
  int count = 0;
  for (const auto& [format, folder] : folders) {
    for (const auto& entry : std::filesystem::directory_iterator{corpus + folder}) {
      if (!entry.path().filename().string().starts_with(start)) continue;
      SCOPED_TRACE(entry.path());
      visit(format, read_file(entry.path()));
      ++count;
    }
  }
  return count;
}

std::string counts_in(Format format, const std::string& bytes) {
  return to_string(counts_of(load_bytes(bytes, format, "f").snapshot));
}

std::string error_in(Format format, const std::string& bytes) {
  return input_error_of(load_bytes, bytes, format, "f", LoadOptions{});
}

TEST(VolumeFiles, GiveTheSamePairOfTetrahedraInEveryEncoding) {
  const int count = for_each_seed("pair", [](Format format, const std::string& bytes) {
    const Model model = load_bytes(bytes, format, "f");
    EXPECT_EQ(to_string(counts_of(model.snapshot)), "V=5 E=9 F=7 L=0 S=1 C=0 R=2");
    EXPECT_EQ(model.points.back(), (Point{1, 1, 1.5}));
    EXPECT_THAT(model.notices, testing::IsEmpty());
  });
  EXPECT_GE(count, 14);
}

TEST(VolumeFiles, GiveEveryShapeWithWhatLiesBesideIt) {
  // A hexahedron with a pyramid and a prism on it and a tetrahedron on the pyramid; a triangle that
  // is a cell's face and one that is not; a line that is an edge and one that is not; and a point.
  const int count = for_each_seed("mixed", [](Format format, const std::string& bytes) {
    const Model model = load_bytes(bytes, format, "f");
    EXPECT_EQ(model.cells, 4U);
    EXPECT_EQ(to_string(counts_of(model.snapshot)), format == Format::medit
                                                        ? "V=14 E=27 F=18 L=0 S=1 C=0 R=4"
                                                        : "V=15 E=27 F=18 L=0 S=2 C=0 R=4");
  });
  EXPECT_GE(count, 3);
}

TEST(VolumeFiles, GivePolyhedraHoweverTheirFacesAreWound) {
  const int count = for_each_seed("polyhedra", [](Format format, const std::string& bytes) {
    EXPECT_EQ(counts_in(format, bytes), "V=5 E=9 F=7 L=0 S=1 C=0 R=2");
  });
  EXPECT_GE(count, 3);
}

TEST(VolumeFiles, PassTheChecksOfTheFuzzer) {
  for_each_seed(
      "", [](Format format, const std::string& bytes) { fuzz::test_parser_input(format, bytes); });
}

TEST(VolumeFiles, ThatAreCutShortAreRefusedOrNoticed) {
  for_each_seed("pair", [](Format format, const std::string& bytes) {
    const std::string whole = counts_in(format, bytes);
    for (std::size_t size = 0; size < bytes.size(); size += 3) {
      try {
        const Model model = load_bytes(bytes.substr(0, size), format, "f");
        if (model.notices.empty()) {
          EXPECT_EQ(to_string(counts_of(model.snapshot)), whole) << size;
        }
      } catch (const InputError& error) {
        EXPECT_THAT(error.what(), testing::StartsWith("f:"));
      }
    }
  });
}

TEST(VolumeFiles, TakeAByteOrderMarkAndOtherLineEnds) {
  for_each_seed("mixed", [](Format format, const std::string& bytes) {
    EXPECT_EQ(counts_in(format, "\xEF\xBB\xBF" + replaced(bytes, "\n", " \r\n")),
              counts_in(format, bytes));
  });
}

const std::string msh_nodes =
    "$MeshFormat\n2.2 0 8\n$EndMeshFormat\n$Nodes\n5\n"
    "70 0 0 0\n20 1D0 0 0\n30 0 1 0\n4 0 0 1\n5 0.5 0 0\n$EndNodes\n";

std::string msh_with(const std::string& element) {
  return msh_nodes + "$Elements\n2\n1 4 2 0 0 70 20 30 4\n" + element + "\n$EndElements\n";
}

TEST(Gmsh, ReadsHigherOrdersByTheirCornersAndSaysSo) {
  const Model model = load_bytes(msh_with("2 8 0 70 20 5"), Format::gmsh, "f");
  EXPECT_EQ(model.points.size(), 4U);
  EXPECT_THAT(model.notices,
              testing::ElementsAre(HasSubstr("1 element of higher order"), HasSubstr("1 node")));
}

TEST(Gmsh, SaysWhatItSkips) {
  EXPECT_THAT(load_bytes(msh_with("2 140 0 70 20 30 4"), Format::gmsh, "f").notices,
              Contains("Skipped 1 element of type 140."));
}

TEST(Gmsh, NamesTheLineOfAFault) {
  const auto error = [](const std::string& text) { return error_in(Format::gmsh, text); };
  EXPECT_THAT(error(msh_with("2 1 0 70 21")), says("f:15", "no node has the number 21"));
  EXPECT_THAT(error(msh_with("2 1 0 70 20 30")), says("f:15", "too many numbers"));
  EXPECT_THAT(error(replaced(msh_nodes, "30 0", "20 0")),
              HasSubstr("two nodes have the number 20"));
  EXPECT_THAT(error(replaced(msh_nodes, "\n5\n", "\n5000000000\n")), says("f:5", "promises"));
  EXPECT_THAT(error(replaced(msh_nodes, "2.2", "4")), says("f:2", "4.1 or 2.2"));
  EXPECT_THAT(error("(0 \"grid\")\n"), says("f:1", "Fluent"));
}

TEST(Medit, NamesTheLineOfAFault) {
  const std::string text = seed("medit/mixed.mesh");
  EXPECT_THAT(error_in(Format::medit, replaced(text, "\n1 2 3 4 5", "\n0 2 3 4 5")),
              HasSubstr("counts from 1"));
  EXPECT_THAT(error_in(Format::medit, replaced(text, "\n1 2 3 4 5", "\n99 2 3 4 5")),
              HasSubstr("99 is out of range"));
  EXPECT_THAT(error_in(Format::medit, replaced(text, "Edges\n2", "Edges\n1")),
              HasSubstr("a keyword"));
  EXPECT_THAT(error_in(Format::medit, "MFEM mesh v1.0\n"), says("f:1", "MFEM"));
  EXPECT_THAT(load_bytes(replaced(text, "Edges", "Polygons"), Format::medit, "f").notices,
              Contains("Skipped the section 'Polygons'."));
}

TEST(Vtk, ReadsVoxelsAndPolygonalData) {
  const std::string head = "# vtk DataFile Version 2.0\n\nASCII\nDATASET ";
  const std::string points = "\nPOINTS 8 float\n0 0 0 1 0 0 0 1 0 1 1 0 0 0 1 1 0 1 0 1 1 1 1 1\n";
  const std::string grid =
      head + "UNSTRUCTURED_GRID\nFIELD f 2\nTIME 1 1 double\n2.5\nn 1 1 string\na\n" + points +
      "METADATA\nINFORMATION 0\n\nCELLS 2 14\n8 0 1 2 3 4 5 6 7\n4 0 1 2 3\n";
  EXPECT_EQ(counts_in(Format::vtk, grid + "CELL_TYPES 2\n11 8\n"), "V=8 E=12 F=6 L=0 S=1 C=0 R=1");
  EXPECT_THAT(error_in(Format::vtk, grid + "CELL_TYPES 2\n11 13\n"),
              says("f:16", "cell 1: type 13 has 6"));
  EXPECT_THAT(load_bytes(grid + "CELL_TYPES 2\n11 41\n", Format::vtk, "f").notices,
              Contains(HasSubstr("cell type 41")));

  const Model strip = load_bytes(
      head + "POLYDATA" + points + "LINES 1 4\n3 3 7 6\nTRIANGLE_STRIPS 1 5\n4 0 1 2 3\n",
      Format::vtk, "f");
  EXPECT_EQ(to_string(counts_of(strip.snapshot)), "V=6 E=7 F=2 L=0 S=1 C=0 R=0");
  EXPECT_THAT(strip.mending.turned_faces, testing::IsEmpty());
  EXPECT_THAT(error_in(Format::vtk, head + "STRUCTURED_POINTS\n"),
              says("f:4", "unstructured grid"));
}

TEST(Vtu, NamesTheElementOfAFault) {
  const std::string text = seed("vtu/polyhedra.vtu");
  const auto error = [&](std::string_view from, std::string_view to) {
    return error_in(Format::vtu, replaced(text, from, to));
  };
  EXPECT_THAT(error("NumberOfPoints=\"5\"", "NumberOfPoints=\"6\""), says("f:3", "6 points"));
  EXPECT_THAT(error("NumberOfCells=\"2\"", "NumberOfCells=\"3\""), says("f:2", "3 cells"));
  EXPECT_THAT(error("3 1 2 4", "3 1 2 5"), says("f:4", "cell 1: vertex index 5"));
  EXPECT_THAT(error("UnstructuredGrid", "PolyData"), says("f:1", "'PolyData' is not read"));
  EXPECT_THAT(error_in(Format::vtu, replaced(seed("vtu/pair_zlib.vtu"), "ZLib", "LZ4")),
              HasSubstr("LZ4"));
  EXPECT_THAT(error_in(Format::vtu, "<html></html>"), says("f", "HTML"));
}

TEST(Tetgen, CountsFromZeroOrOneAndReadsThePlane) {
  EXPECT_EQ(
      counts_in(Format::tetgen, "3 2 1 1\n1 0 0 7.5 1\n2 1 0 7.5 1\n3 0 1 7.5 1\n1 3 0\n1 1 2 3\n"),
      "V=3 E=3 F=1 L=0 S=1 C=0 R=0");
  const std::string nodes = "4 3 0 0\n0 0 0 0\n1 1 0 0\n2 0 1 0\n3 0 0 1\n";
  EXPECT_EQ(read_tetgen(nodes, "a.node", "1 4 0\n0 0 1 2 3 # one\n", "a.ele").cells.size(), 1U);
  EXPECT_THAT(input_error_of(read_tetgen, nodes, "a.node", "1 4 0\n1 1 2 3 4\n", "a.ele"),
              says("a.ele:2", "no node has the number 4"));
}

TEST(Gzip, ReadsSeveralMembersAndKeepsToItsLimit) {
  const std::string packed = seed("gzip/triangle.obj.gz");
  const std::string text = inflated(packed, 100, "f");
  EXPECT_EQ(inflated(packed + packed + std::string(3, '\0'), 200, "f"), text + text);
  EXPECT_THAT(input_error_of(inflated, packed, text.size() - 1, "f"), says("f", "limit"));
  EXPECT_THAT(input_error_of(inflated, packed.substr(0, packed.size() - 1), 100, "f"),
              says("f", "cut short"));
  EXPECT_THAT(input_error_of(inflated, packed + "more", 100, "f"), says("f", "damaged"));
}

}  // namespace
}  // namespace brepbench::models
