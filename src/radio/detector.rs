//! The likeliest levels of a burst, by Viterbi's method.
//!
//! Each path keeps a phase reference of its own, which forgets. So it is nearly as sensitive as a coherent receiver, and
//! unlike one it bears a carrier or an index that is not what it was taken for.

use super::gmsk::{phasor, shares};
use super::lock::Lock;
use super::tuner::SAMPLES_A_BIT;
use num_complex::Complex32;

/// A state is the level of the last bit, of this one and of the next, which is its lowest bit.
const STATES: usize = 8;

#[derive(Clone, Copy, Default)]
struct Path {
    merit: f32,
    reference: Complex32,
}

/// `memory` is the share of its reference that a path keeps from bit to bit.
pub(super) fn detect(samples: &[Complex32], lock: Lock, bits: usize, memory: f32) -> Vec<f32> {
    let shapes: [_; STATES] = std::array::from_fn(|state| shape(state, lock));
    let turns =
        [0, 1].map(|oldest| phasor(lock.carrier + lock.index * level(oldest) / 2.0) * memory);
    let mut paths = [Path::default(); STATES];
    let mut choices = Vec::with_capacity(bits);
    for received in lock.bits(samples, 0..bits) {
        let mut chosen = [0; STATES];
        let strengths = paths.map(|path| path.reference.norm_sqr().sqrt());
        paths = std::array::from_fn(|state| {
            let pairs = received.iter().zip(&shapes[state]);
            let matched: Complex32 = pairs.map(|(sample, due)| sample * due).sum();
            let origins = [state >> 1, state >> 1 | (STATES / 2)];
            let [low, high] = origins.map(|origin| {
                let sum = paths[origin].reference + matched;
                Path {
                    merit: paths[origin].merit + sum.norm_sqr().sqrt() - strengths[origin],
                    reference: sum * turns[state >> 2 & 1],
                }
            });
            let is_high = high.merit > low.merit;
            chosen[state] = origins[usize::from(is_high)] as u8;
            if is_high { high } else { low }
        });
        choices.push(chosen);
    }
    let best = (0..STATES).max_by(|a, b| paths[*a].merit.total_cmp(&paths[*b].merit));
    let mut state = best.unwrap_or_default();
    let mut levels = vec![0.0; choices.len()];
    for (found, chosen) in levels.iter_mut().zip(&choices).rev() {
        *found = level(state >> 1);
        state = chosen[state].into();
    }
    levels
}

/// Of the lowest bit.
fn level(state: usize) -> f32 {
    if state & 1 == 1 { 1.0 } else { -1.0 }
}

/// What turns the samples of one bit in this state back to one phase.
fn shape(state: usize, lock: Lock) -> [Complex32; SAMPLES_A_BIT] {
    lock.fractions().map(|fraction| {
        let [last, this, next] = shares(fraction);
        let turned = level(state >> 2) * last + level(state >> 1) * this + level(state) * next;
        phasor(-(lock.carrier * fraction + lock.index * turned / 2.0))
    })
}
