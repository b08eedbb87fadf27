//! The datasheet's sequence before power is removed.

use ssd_common::plumbing::{Pace, Script, Start, Step};

use super::io::{Bus, Controller};
use super::{CallResult, Delay, Ssd1803a, Supported, bisync};
use crate::Switch::{Off, On};
use crate::command::{self, Command, Gain};
use crate::script::{BASE_BANK, EXTENDED_BANK, SPECIAL_BANK};
use crate::text::TextMemory;
use crate::{Contrast, ResetPin};

/// What follows once the drive is at its lowest, and the microseconds to wait after each.
const LAST_STEPS: [(Script, u32); 3] = [
    (&[BASE_BANK], 25_000),
    (
        &[Step::fixed(command::display_control(Off, Off, Off))],
        1_000,
    ),
    (
        &[
            EXTENDED_BANK,
            Step::fixed(command::power_down(On)),
            BASE_BANK,
        ],
        1_000,
    ),
];

#[bisync]
impl<B: Bus<Kind: Supported>, D: Delay, RST: ResetPin, M: TextMemory> Ssd1803a<B, D, RST, M> {
    /// Discharges the glass by the datasheet's sequence, so that power can be removed. Takes about
    /// 30 ms. It works even after `init` failed, and [`init`](Self::init) must come next.
    pub async fn power_off(&mut self) -> CallResult<(), B, RST> {
        let config = self.config();
        let lowest_drive = [
            command::contrast_low(Contrast::MIN),
            command::power_and_contrast(config.icons, Off, Contrast::MIN),
            command::follower(config.divider, Gain::X1_9),
        ];
        let chip = &mut self.engine.chip;
        chip.port.link.begin_init();
        chip.synchronise(Start::Recover).await?;
        chip.run(&[BASE_BANK, SPECIAL_BANK]).await?;
        chip.send(&lowest_drive.map(Command::opcode), &[], Pace::Usual)
            .await?;
        for (script, wait_us) in LAST_STEPS {
            chip.run(script).await?;
            chip.port.link.wait_us(wait_us).await;
        }
        Ok(())
    }
}
