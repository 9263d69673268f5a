#include <brepbench/fuzz/run/run.hpp>

#include <brepbench/fuzz/generation/tamper.hpp>

namespace brepbench::fuzz {
namespace {

constexpr std::size_t steps_between_traits = 8;

CheckedModel open_model(const Setting& setting, const std::optional<Snapshot>& start,
                        Journal& journal) {
  journal.begin(start);
  const CheckOptions options{setting.queries, Limits::set_aside,
                             [&journal](const Plugin* structure) { journal.set_turn(structure); }};
  return start ? CheckedModel{*start, setting.structures, options}
               : CheckedModel{setting.structures, options};
}

}  // namespace

Run::Run(const Setting& setting, const Generator& generator, const std::optional<Snapshot>& start,
         Journal& journal)
    : setting_(&setting),
      generator_(generator),
      journal_(&journal),
      model_(open_model(setting, start, journal)) {
  ++journal.counters.runs;
}

bool Run::call(std::size_t kind, Choices& choices) {
  const std::optional<Operator> op = generator_.draw(model_, kind, choices);
  if (!op) return false;
  journal_->counters.count_call(model_, *op);
  apply(*op);
  return true;
}

bool Run::call_any(std::size_t kind, Choices& choices) {
  if (generator_.search_space.operators[kind] && (call(kind, choices) || call(kind, choices)))
    return true;
  for (std::size_t tries = 0; tries < 32 * operator_count; ++tries) {
    if (call(generator_.any_kind(choices), choices)) return true;
  }
  return false;
}

bool Run::miscall(std::size_t kind, Choices& choices) {
  Picker pick{model_, choices, generator_.search_space.domain};
  const std::optional<Operator> op = draw_bad_call(kind, pick);
  return op && refuse(*op);
}

bool Run::stray(std::size_t kind, Choices& choices) {
  const Generator anywhere{whole_search_space(Domain::complex)};
  const std::optional<Operator> op = anywhere.draw(model_, kind, choices);
  if (!op || Generator{generator_.search_space}.admits(model_, *op)) return false;
  apply(*op);
  return undo();
}

bool Run::undo() {
  if (model_.depth() == 0) return false;
  journal_->write({Undo{}});
  model_.undo();
  inverse_.reset();
  count_step();
  return true;
}

bool Run::invert() {
  if (!inverse_) return false;
  const Operator op = model_.complete(*inverse_);
  if (!generator_.admits(model_, op)) return false;
  journal_->counters.count_call(model_, op);
  apply(op);
  inverse_.reset();
  return true;
}

bool Run::perform(const Operator& op) {
  const Operator completed = model_.complete(op);
  if (model_.refusal(completed)) return false;
  journal_->counters.count_call(model_, completed);
  apply(completed);
  return true;
}

bool Run::refuse(const Operator& op) {
  const std::optional<Refusal> refusal = model_.refusal(op);
  if (!refusal) return false;
  journal_->write({op, refusal->cause});
  static_cast<void>(model_.apply(op));
  ++journal_->counters.refusals.at(static_cast<std::size_t>(refusal->cause));
  count_step();
  return true;
}

void Run::probe(const Operator& op) {
  const std::size_t mark = journal_->script_text().size();
  journal_->write({op});
  probed_ = model_;
  static_cast<void>(probed_->apply(op).value());
  journal_->rewind(mark);
  ++journal_->counters.steps;
}

void Run::finish() { model_.check_all(); }

void Run::apply(const Operator& op) {
  journal_->write({op});
  inverse_ = model_.apply(op).value().inverse;
  count_step();
}

void Run::count_step() {
  ++length_;
  Counters& counters = journal_->counters;
  bool has_company = setting_->structures.empty();
  for (std::size_t at = 0; at < setting_->structures.size(); ++at) {
    if (model_.subject(at) == nullptr) continue;
    ++counters.structures.at(at);
    has_company = true;
  }
  if (!has_company) return;
  ++counters.steps;
  if (++steps_ % steps_between_traits == 0) counters.count_traits(model_);
  if (setting_->after_step) setting_->after_step(model_);
}

}  // namespace brepbench::fuzz
