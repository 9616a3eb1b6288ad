#pragma once

#include <stdexcept>
#include <string>
#include <utility>

namespace twostage {

/// Bad input: the only thing the library throws, apart from std::bad_alloc.
class Error : public std::runtime_error {
 public:
  Error(std::string code, const std::string& message)
      : std::runtime_error(message), code_(std::move(code)) {}

  /// A stable name for the cause, such as "invalid-instance". docs/api.md lists them.
  const std::string& code() const noexcept { return code_; }

 private:
  std::string code_;
};

}  // namespace twostage
