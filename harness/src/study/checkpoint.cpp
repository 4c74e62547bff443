#include "study/checkpoint.hpp"

#include <carlson/datasets/files.hpp>
#include <carlson/datasets/text.hpp>

namespace carlson::harness {

Checkpoint::Checkpoint(const std::filesystem::path& folder, double interval_seconds)
    : path_(folder / "checkpoint.json"), interval_(interval_seconds) {}

State Checkpoint::load(const State& fresh) const {
  State state = read_checkpoint(path_);
  const bool same_shard =
      state.shard.index == fresh.shard.index && state.shard.count == fresh.shard.count;
  if (const auto what = same_shard ? difference(state.settings, fresh.settings) : "shard") {
    throw InputError(fmt::format("the checkpoint {} is of another run: they differ in {}",
                                 datasets::in_quotes(path()), *what));
  }
  if (state.settings.gate && fresh.settings.gate) {
    state.settings.gate->path = fresh.settings.gate->path;
  }
  return state;
}

std::string Checkpoint::set_aside() const {
  std::filesystem::path other = path_.parent_path() / "checkpoint.earlier.json";
  std::filesystem::rename(path_, other);
  return other;
}

void Checkpoint::save(const State& state) {
  datasets::write_atomically(path_, to_json(state));
  saved_ = std::chrono::steady_clock::now();
}

void Checkpoint::save_if_due(const State& state) {
  if (std::chrono::steady_clock::now() - saved_ >= interval_) {
    save(state);
  }
}

}  // namespace carlson::harness
