// Turns a structure's type into a Plugin. This compiles all operators, queries and checks for it,
// so it belongs in one translation unit per structure.
#pragma once

#include <brepbench/operators/checking/plugin/check_steps.hpp>
#include <brepbench/operators/checking/plugin/plugin.hpp>
#include <brepbench/operators/checking/plugin/read.hpp>
#include <brepbench/operators/checking/plugin/tabled_subject.hpp>
#include <brepbench/operators/generic/apply.hpp>
#include <brepbench/operators/generic/primitives/bulk_load.hpp>
#include <brepbench/operators/generic/queries/queries.hpp>

namespace brepbench {

/// What both ways to plug in have in common. A default-constructed structure is an empty model.
/// check() verifies the structure's own records, without trusting any link.
template <class M>
concept Structure = Navigable<M> && std::semiregular<M> &&
                    (StoresRegions<M> || !has_regions(M::domain)) && requires(const M& m) {
                      { M::source } -> std::convertible_to<std::string_view>;
                      { m.check() } -> std::same_as<std::optional<Violation>>;
                      { m.storage() } -> std::same_as<Storage>;
                    } && (ByPrimitives<M> || requires(M& m, const Snapshot& snapshot) {
                      { m.load(snapshot) } -> std::same_as<Numbering>;
                    });

namespace detail {

/// Calls `use` with a none handle of the kind, which is one of the six that queries relate.
void with_handle_type(Kind kind, auto use) {
  switch (kind) {
    case Kind::vertex:
      return use(Vertex{});
    case Kind::edge:
      return use(Edge{});
    case Kind::loop:
      return use(Loop{});
    case Kind::face:
      return use(Face{});
    case Kind::shell:
      return use(Shell{});
    case Kind::region:
      return use(Region{});
    case Kind::blade:
      throw std::invalid_argument("no query starts or ends at a blade");
  }
}

template <Structure M>
class SubjectOf;

template <class M, class Op>
constexpr OperatorEntry<Op> entry_for() {
  if constexpr (Offers<M, Op>) {
    return {[](Subject& subject, const Op& op) {
      return brepbench::apply(static_cast<SubjectOf<M>&>(subject).model(), op);
    }};
  } else {
    return {};
  }
}

template <class M>
inline constexpr auto operator_table = []<class... Ops>(Of<std::variant<Ops...>> /*all*/) {
  return OperatorTable<Operator>{entry_for<M, Ops>()...};
}(Of<Operator>{});

template <Structure M>
class SubjectOf final : public TabledSubject {
 public:
  SubjectOf() : TabledSubject(operator_table<M>) {}

  M& model() { return m_; }
  [[nodiscard]] const M& model() const { return m_; }

  [[nodiscard]] std::unique_ptr<Subject> clone() const override {
    return std::make_unique<SubjectOf>(*this);
  }
  [[nodiscard]] bool assign(const Subject& other) override {
    if constexpr (std::is_copy_assignable_v<M>) m_ = static_cast<const SubjectOf&>(other).m_;
    return std::is_copy_assignable_v<M>;
  }

  Numbering load(const Snapshot& snapshot) override { return brepbench::load(m_, snapshot); }

  [[nodiscard]] std::optional<Violation> check() const override { return brepbench::check(m_); }
  [[nodiscard]] Numbering handles() const override { return handles_of(m_); }
  [[nodiscard]] std::optional<Violation> read(const Numbering& order, Reading& out) const override {
    return brepbench::read(m_, order, out);
  }

  void query(Element from, Kind to, std::vector<std::uint32_t>& out) const override {
    with_handle_type(from.kind, [&]<class From>(From /*none*/) {
      with_handle_type(to, [&]<class To>(To /*none*/) {
        if constexpr (Answers<M, From, To>) {
          const AnswerSink sink{&out};
          for_each<To>(m_, From{from.index}, sink);
        } else {
          throw std::invalid_argument("the structure stores no shells or regions");
        }
      });
    });
  }

  [[nodiscard]] Blade step(BladeStep step, Blade from) const override {
    if (step == BladeStep::next) return m_.next(from);
    if (step == BladeStep::previous) return m_.previous(from);
    return step == BladeStep::radial_next ? m_.radial_next(from) : m_.radial_previous(from);
  }

  [[nodiscard]] Feather step(FeatherStep step, Feather from) const override {
    return step == FeatherStep::across_wedge ? across_wedge(m_, from) : next_in_disk(m_, from);
  }

  [[nodiscard]] Storage storage() const override { return m_.storage(); }

 private:
  M m_;
};

}  // namespace detail

/// The structure inside a subject that the plug-in of M made.
template <Structure M>
M& structure_of(Subject& subject) {
  return static_cast<detail::SubjectOf<M>&>(subject).model();
}
template <Structure M>
const M& structure_of(const Subject& subject) {
  return static_cast<const detail::SubjectOf<M>&>(subject).model();
}

template <Structure M>
Plugin make_plugin(std::string_view name) {
  Plugin plugin{.name = name,
                .source = M::source,
                .domain = M::domain,
                .stores_corners = StoresCorners<M>,
                .offers = detail::offered_by(detail::operator_table<M>),
                .make = []() -> std::unique_ptr<Subject> {
                  return std::make_unique<detail::SubjectOf<M>>();
                }};
  if constexpr (DeclaresTraits<M>) {
    static_assert(M::domain == Domain::polygons, "`holds` needs the domain polygons");
    plugin.holds = M::holds;
    plugin.holds_whole_domain = requires { requires M::holds_whole_domain; };
    plugin.declines = requires { requires M::declines; };
    plugin.chooses_handles = requires { requires M::chooses_handles; };
  }
  return plugin;
}

}  // namespace brepbench
