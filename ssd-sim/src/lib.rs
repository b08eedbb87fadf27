//! Models of Solomon Systech LCD controllers behind embedded-hal traits.
