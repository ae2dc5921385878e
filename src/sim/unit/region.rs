//! One regional operating setting, and its area.

use crate::time::Millis;

/// In tenths of a minute.
#[derive(Clone, Copy)]
pub struct Area {
    pub north: i64,
    pub east: i64,
    pub south: i64,
    pub west: i64,
}

impl Area {
    /// In nautical miles, and 0 inside it.
    pub fn distance(self, [latitude, longitude]: [i64; 2]) -> f64 {
        let northing = latitude - latitude.clamp(self.south, self.north);
        let easting = longitude - longitude.clamp(self.west, self.east);
        (northing as f64 / 10.0).hypot(miles_east(easting, latitude))
    }

    pub fn sides(self) -> [f64; 3] {
        let width = self.east - self.west;
        [
            (self.north - self.south) as f64 / 10.0,
            miles_east(width, self.north),
            miles_east(width, self.south),
        ]
    }

    /// The less of the two directions.
    pub fn overlap(self, other: Self) -> i64 {
        let along = self.north.min(other.north) - self.south.max(other.south);
        along.min(self.east.min(other.east) - self.west.max(other.west))
    }
}

fn miles_east(tenths: i64, latitude: i64) -> f64 {
    tenths as f64 / 10.0 * (latitude as f64 / 600.0).to_radians().cos()
}

#[derive(Clone, Copy)]
pub struct Region {
    pub area: Area,
    pub zone_size: i64,
    pub channels: [i64; 2],
    pub mode: i64,
    pub power: i64,
    pub origin: char,
    pub since: Millis,
}
