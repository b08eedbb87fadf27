//! Logos in four grays. Colours of much the same brightness would become one gray, so those that
//! touch are moved apart.

use std::collections::BTreeMap;

use image::RgbaImage;

use super::{brightness, shown};

type Rgb = [u8; 3];

/// The search tries four grays for each.
const MOST_COLORS: usize = 7;
/// The square of the distance within which two colours count as one.
const ALIKE: i32 = 48 * 48;
/// What is transparent is taken to show the blank panel.
const PAPER: Rgb = [255; 3];
const GRAY_STEP: i32 = 85;

/// Gives `false`, and changes nothing, unless the picture is mostly areas of a few plain colours.
pub fn give_each_a_gray(picture: &mut RgbaImage) -> bool {
    let Some(colors) = main_colors(picture) else {
        return false;
    };
    let grays = best_grays(&colors, &borders(picture, &colors));
    let mut known = BTreeMap::new();
    for [color @ .., _] in picture.as_chunks_mut::<4>().0 {
        *color = [*known
            .entry(*color)
            .or_insert_with(|| gray_of(*color, &colors, &grays)); 3];
    }
    true
}

fn difference(one: Rgb, other: Rgb) -> [i32; 3] {
    [0, 1, 2].map(|channel| i32::from(one[channel]) - i32::from(other[channel]))
}

fn dot(one: [i32; 3], other: [i32; 3]) -> i32 {
    one[0] * other[0] + one[1] * other[1] + one[2] * other[2]
}

fn distance(one: Rgb, other: Rgb) -> i32 {
    let apart = difference(one, other);
    dot(apart, apart)
}

/// The colours of the plain areas, the largest first. Smoothed edges are no areas.
fn main_colors(picture: &RgbaImage) -> Option<Vec<Rgb>> {
    /// Allows for the noise of a JPEG.
    const PLAIN: i32 = 8 * 8;
    let at = |x, y| picture.get_pixel_checked(x, y).and_then(shown);
    let mut counts = BTreeMap::<Rgb, usize>::new();
    for (x, y, pixel) in picture.enumerate_pixels() {
        let Some(color) = shown(pixel) else { continue };
        let mut neighbours = [at(x + 1, y), at(x, y + 1)].into_iter().flatten();
        if neighbours.any(|other| distance(color, other) <= PLAIN) {
            *counts.entry(color).or_default() += 1;
        }
    }
    let mut counts: Vec<_> = counts.into_iter().collect();
    counts.sort_by_key(|&(_, count)| std::cmp::Reverse(count));

    // A gradient is plain too, but is spread evenly where an area has a peak.
    let total = picture.pixels().filter_map(shown).count();
    let plain: usize = counts.iter().map(|(_, count)| count).sum();
    let (mut colors, mut covered) = (Vec::new(), 0);
    for (color, count) in counts {
        if count * 400 >= total && colors.iter().all(|&main| distance(color, main) > ALIKE) {
            colors.push(color);
        }
        if colors
            .iter()
            .any(|&main| distance(color, main) <= 2 * PLAIN)
        {
            covered += count;
        }
    }
    let is_flat = 2 * plain > total && 10 * covered >= 9 * plain;
    (is_flat && (1..=MOST_COLORS).contains(&colors.len())).then_some(colors)
}

/// How long the border is between each two of `colors`. The index after the last is the paper.
fn borders(picture: &RgbaImage, colors: &[Rgb]) -> BTreeMap<[usize; 2], i64> {
    let area = |x, y| match shown(picture.get_pixel(x, y)) {
        Some(color) => colors
            .iter()
            .position(|&main| distance(color, main) <= ALIKE),
        None => Some(colors.len()),
    };
    let (width, height) = picture.dimensions();
    let rows = (0..height).map(|y| (0..width).filter_map(|x| area(x, y)).collect::<Vec<_>>());
    let columns = (0..width).map(|x| (0..height).filter_map(|y| area(x, y)).collect());
    let color = |index| colors.get(index).copied().unwrap_or(PAPER);
    let mut lengths = BTreeMap::new();
    for line in rows.chain(columns) {
        for pair in line.windows(2) {
            if distance(color(pair[0]), color(pair[1])) > ALIKE {
                *lengths
                    .entry([pair[0].min(pair[1]), pair[0].max(pair[1])])
                    .or_default() += 1;
            }
        }
    }
    lengths
}

/// The grays that lose the least of the borders. Among those, the ones that give two steps to
/// colours that only their hue told apart, and then the nearest.
fn best_grays(colors: &[Rgb], borders: &BTreeMap<[usize; 2], i64>) -> Vec<i32> {
    let own: Vec<i32> = colors
        .iter()
        .map(|&color| brightness(color).into())
        .collect();
    let choices = (0..1 << (2 * colors.len())).map(|choice| {
        let grays = (0..colors.len()).map(|index| (choice >> (2 * index) & 3) * GRAY_STEP);
        grays.collect::<Vec<i32>>()
    });
    let cost = |grays: &Vec<i32>| {
        let (mut lost, mut faint) = (0, 0);
        for (&[one, other], length) in borders {
            let Some(other_gray) = grays.get(other) else {
                lost += length * i64::from(grays[one] == 255);
                continue;
            };
            match (grays[one] - other_gray).abs() {
                0 => lost += length,
                GRAY_STEP if (own[one] - own[other]).abs() < 3 * GRAY_STEP / 4 => faint += length,
                _ => {}
            }
        }
        let moved = grays
            .iter()
            .zip(&own)
            .map(|(gray, own)| (gray - own).pow(2));
        (lost, faint, moved.sum::<i32>())
    };
    choices.min_by_key(cost).unwrap_or_default()
}

/// Takes `color` for a mix of two main colours, as on a smoothed edge, and mixes their grays.
fn gray_of(color: Rgb, colors: &[Rgb], grays: &[i32]) -> u8 {
    if let Some(main) = colors
        .iter()
        .position(|&main| distance(color, main) <= ALIKE / 4)
    {
        return grays[main] as u8;
    }
    let pairs = (0..colors.len()).flat_map(|from| (0..=from).map(move |to| (from, to)));
    let mixes = pairs.map(|(from, to)| {
        let (line, offset) = (
            difference(colors[to], colors[from]),
            difference(color, colors[from]),
        );
        let whole = dot(line, line).max(1);
        let part = dot(offset, line).clamp(0, whole);
        let miss = [0, 1, 2].map(|channel| offset[channel] - line[channel] * part / whole);
        (
            dot(miss, miss),
            grays[from] + (grays[to] - grays[from]) * part / whole,
        )
    });
    match mixes.min() {
        Some((miss, gray)) if miss <= ALIKE => gray as u8,
        _ => brightness(color),
    }
}
