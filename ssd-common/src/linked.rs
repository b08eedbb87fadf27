//! Keeps the branch that a constant rules out from being linked into async code.
//!
//! An `async fn` can be resumed at each of its `.await`s, so `if CONSTANT { f().await }` links `f`
//! whatever the constant is. For a character driver that is 15 % of the flash.

use super::{only_async, only_sync};

/// To be awaited only under `if is_linked()`, where that gives a constant.
#[only_async]
pub async fn only_if<F: Future>(is_linked: impl Fn() -> bool, future: F) -> F::Output {
    let mut future = core::pin::pin!(future);
    let poll = |context: &mut core::task::Context<'_>| match is_linked() {
        true => future.as_mut().poll(context),
        false => core::task::Poll::Pending,
    };
    core::future::poll_fn(poll).await
}

/// Blocking code needs no help.
#[only_sync]
pub fn only_if<T>(_: impl Fn() -> bool, result: T) -> T {
    result
}
