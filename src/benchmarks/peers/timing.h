#pragma once
#include <algorithm>
#include <chrono>
#include <vector>

// Calls at least three times, and for a second.
template <class Work> double median_seconds(Work work) {
  std::vector<double> times;
  for (double spent = 0; times.size() < 3 || spent < 1; spent += times.back()) {
    auto start = std::chrono::steady_clock::now();
    work();
    times.push_back(std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count());
  }
  std::sort(times.begin(), times.end());
  return times[times.size() / 2];
}
