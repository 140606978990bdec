// The seconds of one step of Eigen's plain CG on the five-point Laplacian. Usage: eigen SIDE
#include <cstdio>
#include <cstdlib>
#include <eigen3/Eigen/Sparse>

#include "timing.h"

int main(int, char **argv) {
  // Rows, and both triangles: this is the form whose products Eigen shares among the cores.
  using Matrix = Eigen::SparseMatrix<double, Eigen::RowMajor>;
  int side = std::atoi(argv[1]);
  int size = side * side;
  std::vector<Eigen::Triplet<double>> entries;
  for (int row = 0; row < size; row++) {
    entries.emplace_back(row, row, 4);
    for (int column : {row % side > 0 ? row - 1 : -1, row - side}) {
      if (column >= 0) {
        entries.emplace_back(row, column, -1);
        entries.emplace_back(column, row, -1);
      }
    }
  }
  Matrix matrix(size, size);
  matrix.setFromTriplets(entries.begin(), entries.end());

  Eigen::ConjugateGradient<Matrix, Eigen::Lower | Eigen::Upper, Eigen::IdentityPreconditioner> solver(matrix);
  solver.setMaxIterations(200).setTolerance(0);
  Eigen::VectorXd rightSide = Eigen::VectorXd::Ones(size), solution;
  double seconds = median_seconds([&] { solution = solver.solve(rightSide); });
  std::printf("%g\n", seconds / solver.iterations());
}
