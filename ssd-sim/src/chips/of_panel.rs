//! The model that a panel names.

use super::{Chip, ssd1770, ssd1800, ssd1803, ssd1803a, ssd1850};
use crate::panel::{Model, Panel};

impl Panel {
    pub(crate) fn chip(self) -> Box<dyn Chip> {
        match self.model {
            Model::Ssd1800 => Box::new(ssd1800::Ssd1800::new(self)),
            Model::Ssd1803(rom, part_id) => Box::new(ssd1803::new(self, rom, part_id)),
            Model::Ssd1803a { top_view } => Box::new(ssd1803a::new(self, top_view)),
            Model::Ssd1850 { rows } => Box::new(ssd1850::Ssd1850::new(self, rows)),
            Model::Ssd1770 { rows } => Box::new(ssd1770::Ssd1770::new(self, rows)),
        }
    }
}
