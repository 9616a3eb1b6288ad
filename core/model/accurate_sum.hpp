#pragma once

namespace twostage::internal {

/// A sum that carries its rounding error along (Knuth's two-sum), so that 1e15 + 1e-9 - 1e15
/// is 1e-9.
class AccurateSum {
 public:
  void add(double term) {
    const double sum = rounded_ + term;
    const double absorbed = sum - rounded_;
    error_ += (rounded_ - (sum - absorbed)) + (term - absorbed);
    rounded_ = sum;
  }

  void add(const AccurateSum& other, double factor) {
    add(factor * other.rounded_);
    add(factor * other.error_);
  }

  double value() const { return rounded_ + error_; }

 private:
  double rounded_ = 0;
  double error_ = 0;
};

}  // namespace twostage::internal
