#include <brepbench/fuzz/mesh/library_main.hpp>

#include <brepbench/fuzz/mesh/known_failures.hpp>
#include <brepbench/fuzz/mesh/mesh_run.hpp>
#include <brepbench/fuzz/mesh/report.hpp>
#include <brepbench/fuzz/mesh/wire.hpp>
#include <brepbench/fuzz/report_text.hpp>
#include <brepbench/operators/model/input_error.hpp>

#include <unistd.h>

#include <algorithm>
#include <cstdio>
#include <cstdlib>
#include <iostream>

namespace brepbench::meshes {
namespace {

std::vector<KnownFailure> known_in_environment() {
  const char* const path = std::getenv("BREPBENCH_KNOWN");
  try {
    if (path != nullptr && *path != '\0') return read_known_failures(path);
  } catch (const InputError& error) {
    std::fprintf(stderr, "BREPBENCH_KNOWN: %s\n", error.what());
    std::_Exit(2);
  }
  return {};
}

}  // namespace

int serve(Adapter& adapter) {
  std::FILE* const answers = fdopen(dup(STDOUT_FILENO), "w");
  if (answers == nullptr || dup2(STDERR_FILENO, STDOUT_FILENO) < 0) return 2;
  for (std::string request; std::getline(std::cin, request);) {
    if (!request.starts_with('{')) continue;
    const std::string answer = answer_line(adapter, request);
    std::fflush(stdout);
    std::fprintf(answers, "%s\n", answer.c_str());
    std::fflush(answers);
  }
  return std::fclose(answers) == 0 ? 0 : 2;
}

void test_mesh_input(Adapter& adapter, std::string_view program, std::string_view bytes) {
  static const std::vector<KnownFailure> known = known_in_environment();
  MeshCounts counts;
  const std::optional<MeshFailure> failure = play_input(adapter, bytes, counts);
  adapter.restart();
  if (!failure || std::ranges::count(known, failure->signature(), &KnownFailure::signature) > 0) {
    return;
  }
  std::fprintf(stderr, "%sTo shrink it: brepbench fuzz --input FILE -- %s\n",
               report_of(*failure, adapter.profile()).c_str(), fuzz::shell_word(program).c_str());
  std::abort();
}

}  // namespace brepbench::meshes
