// Functions of one argument x from 2^-8 to 2, by pieces. Each binade has 32 pieces, and each piece
// Taylor's polynomial of degree 11 about its middle.
#pragma once

#include <array>
#include <cstddef>

namespace carlson::detail {

constexpr int kFirstBinade = -8;
constexpr unsigned kPieceBits = 5;
constexpr std::size_t kPieceCount = std::size_t{1 - kFirstBinade} << kPieceBits;

/// The middle; the first three coefficients, each as a high and a low part; and the other nine.
using Piece = std::array<double, 16>;

struct alignas(64) Pieces : std::array<Piece, kPieceCount> {};

// Of x = 1 - m.
extern const Pieces kPiecesOfK;
extern const Pieces kPiecesOfE;
extern const Pieces kPiecesOfD;
extern const Pieces kPiecesOfB;

/// R_C(1, x).
extern const Pieces kPiecesOfRc;

}  // namespace carlson::detail
