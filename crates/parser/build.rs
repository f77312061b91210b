//! Generates the parser, and connects its tables to our own driver.

use std::error::Error;
use std::path::PathBuf;
use std::{env, fs};

const STANDARD_DRIVER: &str = "__state_machine::Parser::drive(";
const OUR_DRIVER: &str = "crate::driver::drive(build, ";

fn main() -> Result<(), Box<dyn Error>> {
    println!("cargo::rerun-if-changed=src/grammar.lalrpop");
    let folder = PathBuf::from(env::var("OUT_DIR")?);
    lalrpop::Configuration::new()
        .set_in_dir("src")
        .set_out_dir(&folder)
        .force_build(true)
        .process()?;
    let path = folder.join("grammar.rs");
    let generated = fs::read_to_string(&path)?;
    if generated.matches(STANDARD_DRIVER).count() != 1 {
        return Err("the generated parser does not call LALRPOP's driver exactly once".into());
    }
    Ok(fs::write(path, generated.replace(STANDARD_DRIVER, OUR_DRIVER))?)
}
