//! The questions and their answers.
//!
//! A chip's questions are one plain function of the answers. To take one back, the interview
//! forgets it and runs that function again, on the answers before it and without their pictures.

use core::fmt::Arguments;
use core::ops::RangeInclusive;

use crate::guesses::{Guess, Verdicts};
use crate::stop::{Halt, Step};
use crate::{Person, Question, Reply};

const MOST_ANSWERS: usize = 200;
/// Those that were taken back, or were no answer, count too.
const MOST_REPLIES: u16 = 1_000;

/// Draws a question's picture, starting from a chip in any state.
pub(crate) type Show<'a> = &'a dyn Fn() -> Step;

/// For a question about the module itself.
pub(crate) const NO_PICTURE: Show<'static> = &|| Ok(());

pub(crate) struct Interview<'a> {
    person: &'a mut dyn Person,
    /// What to try if the glass is blank.
    advice: &'static str,
    answers: [u8; MOST_ANSWERS],
    given: usize,
    used: usize,
    replies: u16,
    pub(crate) verdicts: Verdicts,
    /// The person went on with a drive that was not right, so how the glass looks proves little.
    pub(crate) drive_is_poor: bool,
}

impl<'a> Interview<'a> {
    pub(crate) fn new(person: &'a mut dyn Person, advice: &'static str) -> Self {
        Self {
            person,
            advice,
            answers: [0; MOST_ANSWERS],
            given: 0,
            used: 0,
            replies: 0,
            verdicts: Verdicts::default(),
            drive_is_poor: false,
        }
    }

    /// Runs `questions`, and again each time that an answer is taken back.
    pub(crate) fn conduct<T>(&mut self, questions: impl Fn(&mut Self) -> Step<T>) -> Step<T> {
        let before = self.verdicts;
        loop {
            match questions(self) {
                Err(Halt::Back) => {
                    (self.given, self.used) = (self.given.saturating_sub(1), 0);
                    (self.verdicts, self.drive_is_poor) = (before, false);
                }
                outcome => return outcome,
            }
        }
    }

    pub(crate) fn settle(&mut self, guess: Guess, holds: bool) {
        self.verdicts.settle(guess, holds);
    }

    /// Says nothing while earlier answers are being gone through.
    pub(crate) fn tell(&mut self, message: Arguments<'_>) {
        if self.used == self.given {
            self.person.tell(message);
        }
    }

    pub(crate) fn advise(&mut self) {
        let advice = self.advice;
        self.tell(format_args!(
            "\nWhat to try:\n\
             - Measure the supply at the module, and see that it shares ground with the board.\n\
             - Switch the module off and on, in case an earlier program left it locked or out of step.\n\
             - Light the backlight, if there is one, and look from several angles.\n\
             - See that reset is high, and that the straps select the bus that you wired.\n\
             {advice}\n\
             - Capture the bus with a logic analyser: `ssd-sim replay` says what the chip made of it."
        ));
    }

    pub(crate) fn choose<T: Copy, const N: usize>(
        &mut self,
        show: Show<'_>,
        text: Arguments<'_>,
        choices: [(&str, T); N],
    ) -> Step<T> {
        let question = Question {
            text,
            choices: &choices.map(|(label, _)| label),
            answers: 1..=N as u8,
        };
        let number = self.ask(show, &question)?;
        Ok(choices[usize::from(number) - 1].1)
    }

    pub(crate) fn confirm(&mut self, show: Show<'_>, text: Arguments<'_>) -> Step<bool> {
        self.choose(show, text, [("Yes", true), ("No", false)])
    }

    pub(crate) fn count(
        &mut self,
        show: Show<'_>,
        text: Arguments<'_>,
        answers: RangeInclusive<u8>,
    ) -> Step<u8> {
        let choices = &[];
        self.ask(
            show,
            &Question {
                text,
                choices,
                answers,
            },
        )
    }

    /// The last question, after which nothing can be taken back.
    pub(crate) fn conclude(&mut self, show: Show<'_>, expected: &str) -> Step<bool> {
        let right = self.choose(
            show,
            format_args!("This is the test picture: {expected}. Is it right? If not, go back."),
            [
                ("Yes: print the configuration", true),
                ("No, but print it all the same", false),
            ],
        )?;
        if !right {
            self.tell(format_args!(
                "\nThe test picture was wrong, so this configuration is only a start."
            ));
        }
        Ok(right)
    }

    fn ask(&mut self, show: Show<'_>, question: &Question<'_>) -> Step<u8> {
        if self.used == self.given {
            let answer = self.ask_afresh(show, question)?;
            *self.answers.get_mut(self.given).ok_or(Halt::Quit)? = answer;
            self.given += 1;
        }
        self.used += 1;
        Ok(self.answers[self.used - 1])
    }

    fn ask_afresh(&mut self, show: Show<'_>, question: &Question<'_>) -> Step<u8> {
        show()?;
        while self.replies < MOST_REPLIES {
            self.replies += 1;
            match self.person.ask(question) {
                Reply::Answer(number) if question.answers.contains(&number) => return Ok(number),
                Reply::Answer(_) => self.tell(format_args!("That is not one of the answers.")),
                Reply::Back => return Err(Halt::Back),
                Reply::SeeNothing => {
                    self.advise();
                    show()?;
                }
                Reply::Quit => break,
            }
        }
        Err(Halt::Quit)
    }
}
