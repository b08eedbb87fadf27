/// What a [`Note`](crate::Note) found.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Cause {
    /// The reset pin is low.
    ResetLow,
    /// No command or data has reached the chip since its reset.
    NothingReceived,
    /// The DL bit does not match the data lines that are wired.
    BusWidth,
    /// The chip ignored bytes while it was busy.
    Busy,
    /// The SSD1850's interface is locked, or was while data came.
    Locked,
    /// The start-up sequence is an HD44780's.
    Hd44780Sequence,
    /// The bytes are pin levels for a port expander in front of an HD44780.
    PortExpander,
    /// RE was left set, so that later bytes meant something else.
    ReLeftSet,
    /// The SSD1803A's power settings came with IS = 0, where they are CGRAM addresses.
    IsNotSet,
    /// A parameter came as data where it is a command byte, or the other way round.
    ParameterLevel,
    /// The SSD1803A was asked for a ROM that does not exist.
    RomSelection,
    /// The chip is in sleep, standby, power-save or power-down mode.
    Asleep,
    /// The oscillator is off.
    OscillatorOff,
    /// The booster or converter is off.
    BoosterOff,
    /// The regulator or its reference is off.
    RegulatorOff,
    /// The follower, divider or output buffer is off.
    FollowerOff,
    /// The contrast and gain give too low a drive voltage.
    DriveTooLow,
    /// The contrast and gain ask for more than the chip may or can give.
    DriveTooHigh,
    /// The display is off.
    DisplayOff,
    /// Every pixel is forced on, whatever RAM holds.
    EntireDisplayOn,
    /// The picture, or half of it, is mirrored.
    Mirrored,
    /// Red and blue are exchanged.
    ColorOrder,
    /// The palette or look-up table gives white and black the same shade.
    ShadesAlike,
    /// Grays or 8-bit colours were written without the palette or look-up table that they need.
    PaletteNotSet,
    /// Text or pixels are in RAM that the glass does not show.
    OutsideGlass,
    /// Text is addressed for four lines, and the chip is set for two.
    LineCount,
    /// The address counts down, so text ran backwards off its line.
    CountsDown,
    /// Text or pixels went somewhere other than display RAM.
    DataMisdirected,
    /// The SSD1770's window is still the single address that reset leaves.
    WindowNotSet,
    /// Part of the glass shows RAM that was never written.
    RamNotWritten,
    /// The glass shows a custom character that was never defined, or is not selected.
    CustomCharacter,
    /// Icons were written, and are switched off.
    IconsOff,
    /// A display shift came with no line enabled for it.
    ShiftDisabled,
    /// A line is stuck, inverted or exchanged with another, or the I2C address is wrong.
    Wiring,
    /// The bits or nibbles of each byte come in the wrong order.
    BitOrder,
    /// The bytes are not framed as the bus needs: the word size, a control byte, or when D/C moves.
    Framing,
    /// The bytes make no sense to the chip, and no single mistake explains them.
    Garbled,
    /// The start-up sequence is that of another chip.
    OtherLibrary,
    /// Text or pixels came, and no start-up sequence.
    NotStarted,
    /// Text or pixels were placed by another controller's addresses, or in a window that does not
    /// fit them.
    Addressing,
    /// An instruction lacks a parameter, so it was ignored or swallowed the next one.
    MissingParameter,
    /// The bias or the duty drives the pixels that are off so hard that the glass is black.
    Bias,
    /// The start line, offset or font width does not suit the glass.
    Layout,
    /// The pixels have another depth than the chip takes.
    PixelFormat,
    /// Text came as UTF-8, and each of its bytes shows as a character.
    Utf8,
    /// The SSD1803A's lines, scan directions and bias came with RE = 0, where they mean something else.
    ReNotSet,
}
