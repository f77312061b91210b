//! The manual page and the shell completions, both made from the grammar of the command line.

use std::io;

use clap::CommandFactory;
use clap_complete::Shell;
use clap_mangen::Man;

use crate::arguments::Arguments;

pub fn completions(shell: Shell) -> Vec<u8> {
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut Arguments::command(), "dictum", &mut script);
    script
}

pub fn page() -> Vec<u8> {
    let mut page = Vec::new();
    write_page(&mut page).expect("writing to memory cannot fail");
    page
}

/// One page for all the commands. They share their flags, so those of `build` stand for all.
fn write_page(page: &mut Vec<u8>) -> io::Result<()> {
    let mut dictum = Arguments::command().disable_help_subcommand(true);
    dictum.build();
    let whole = Man::new(dictum.clone());
    whole.render_title(page)?;
    whole.render_name_section(page)?;
    page.extend(b".SH COMMANDS\n");
    for command in dictum.get_subcommands_mut() {
        let usage = command.render_usage().to_string().replace("Usage: ", "");
        let about = command.get_about().map(ToString::to_string).unwrap_or_default();
        page.extend(format!(".TP\n.B {usage}\n{about}\n").bytes());
    }
    if let Some(build) = dictum.find_subcommand("build") {
        Man::new(build.clone()).render_options_section(page)?;
    }
    let examples = dictum.get_after_help().map(ToString::to_string).unwrap_or_default();
    page.extend(format!("{}\n.fi\n", examples.replace("Examples:", ".SH EXAMPLES\n.nf")).bytes());
    page.extend(CLOSING.bytes());
    whole.render_version_section(page)
}

const CLOSING: &str = "\
.SH ENVIRONMENT
.TP
.B DICTUM_CACHE
The cache's folder. The default is dictum, in the user's cache folder.
.TP
.B DICTUM_CACHE_LIMIT
The most that the cache may hold, in MiB.
.TP
.B DICTUM_STATS
Makes an executable print its use of memory as JSON when it ends.
.SH EXIT STATUS
0 on success, 1 if the program has errors, and 2 on wrong usage.
";
