#pragma once

#include <brepbench/fuzz/mesh/protocol.hpp>
#include <brepbench/fuzz/process/line_process.hpp>

#include <memory>

namespace brepbench::meshes {

/// An adapter that is a program. It is started again after it has crashed, hung or broken the
/// protocol. Each member throws InputError if the program is broken: if it cannot be started, if it
/// gives no usable answer to `hello`, or if its first answer to `load` breaks the protocol.
class ProcessAdapter final : public Adapter {
 public:
  explicit ProcessAdapter(std::vector<std::string> command, const fuzz::Allowance& allowance = {});

  [[nodiscard]] const Profile& profile() const override { return profile_; }
  Answer load(const PolygonMesh& mesh) override;
  Answer call(const Call& call) override;
  void restart() override { process_.reset(); }
  void set_hurried(bool is_hurried) override { is_hurried_ = is_hurried; }

  /// Lets the program end by itself. Returns a notice if it then fails, as with a leak checker.
  std::optional<std::string> finish();

 private:
  Profile start();
  Answer ask(std::string line);
  /// The clause, and below it what the program has printed since the last request.
  [[nodiscard]] std::string with_output(const std::string& clause) const;
  [[noreturn]] void give_up(const std::string& request, const std::string& cause) const;

  std::vector<std::string> command_;
  fuzz::Allowance allowance_;
  std::unique_ptr<fuzz::LineProcess> process_;
  Profile profile_;
  bool has_answered_ = false;
  bool is_hurried_ = false;
};

}  // namespace brepbench::meshes
