/* An RP2040 without its second-stage boot loader, which the emulator does not need. */
MEMORY {
    FLASH : ORIGIN = 0x10000100, LENGTH = 2048K - 0x100
    RAM   : ORIGIN = 0x20000000, LENGTH = 256K
}
