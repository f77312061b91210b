//! The pages of `docs/errors`, which the build script lists.

const PAGES: &[(u16, &str)] = include!(concat!(env!("OUT_DIR"), "/pages.rs"));

pub fn page(code: u16) -> Option<&'static str> {
    PAGES.iter().find(|&&(number, _)| number == code).map(|&(_, page)| page)
}
