//! The grammar of the command line.

use std::ffi::OsString;
use std::io::IsTerminal;
use std::path::PathBuf;

use clap::builder::{PossibleValuesParser, TypedValueParser};
use clap::{ArgAction, Args, ColorChoice, Parser, Subcommand, ValueEnum, ValueHint};
use dictum_driver::{Format, Layout, Options, Stage, Warnings};

const EXAMPLES: &str = "\
Examples:
  dictum run Main.hs                        Compile and run a program
  dictum build Main.hs -o game              Make an executable
  dictum check -Wall src/Parser.hs          Find errors and warnings
  dictum dump dictionaries Main.hs          See classes turned into dictionaries
  dictum explain Main.hs 'Show [Maybe Int]' See how a constraint is solved
  dictum explain --code 301                 Read about an error";

#[derive(Parser)]
#[command(name = "dictum", version, about, after_help = EXAMPLES, args_override_self = true)]
pub struct Arguments {
    #[command(subcommand)]
    pub command: Command,
}

#[derive(Subcommand)]
pub enum Command {
    /// Compile a program into an executable
    Build {
        /// The module that defines `main`
        file: PathBuf,
        /// The executable's path [default: FILE without its extension]
        #[arg(short, long, value_name = "OUT")]
        output: Option<PathBuf>,
        #[command(flatten)]
        flags: Flags,
    },
    /// Compile a program into the cache, and run it
    Run {
        /// The module that defines `main`, and then the program's own arguments
        #[arg(required = true, trailing_var_arg = true, value_name = "FILE [ARGS]")]
        #[arg(value_hint = ValueHint::FilePath)]
        words: Vec<OsString>,
        #[command(flatten)]
        flags: Flags,
    },
    /// Report errors and warnings, and make no code
    Check {
        /// Any modules, with or without `main`
        #[arg(required = true, value_name = "FILE")]
        files: Vec<PathBuf>,
        #[command(flatten)]
        flags: Flags,
    },
    /// Print the type of each top-level binding
    Types {
        file: PathBuf,
        #[command(flatten)]
        flags: Flags,
    },
    /// Print a module as it is after one stage of the compiler
    Dump {
        #[arg(value_parser = one_of(Stage::NAMES))]
        stage: Stage,
        file: PathBuf,
        #[command(flatten)]
        flags: Flags,
    },
    /// Show how a constraint is solved, or what an error code means
    Explain {
        /// A file, or FILE:LINE[:COLUMN] for the overloaded names that are used there
        #[arg(value_name = "FILE", required_unless_present = "code")]
        place: Option<PathBuf>,
        /// A constraint in the file's scope, such as 'Show [(Int, Maybe a)]'
        constraint: Option<String>,
        /// Print the page about this error or warning
        #[arg(long, value_name = "N", conflicts_with = "place")]
        code: Option<u16>,
        /// Print the proof as text, or as a graph for Graphviz
        #[arg(long, default_value = "text", value_parser = one_of(FORMATS))]
        format: Format,
        #[command(flatten)]
        flags: Flags,
    },
    /// Show the trie of a class's instances
    Instances {
        file: PathBuf,
        /// A class in the file's scope
        class: String,
        /// Print the trie as text, or as a graph for Graphviz
        #[arg(long, default_value = "text", value_parser = one_of(FORMATS))]
        format: Format,
        #[command(flatten)]
        flags: Flags,
    },
    /// List the names that a shipped module exports
    Exports {
        /// Such as Data.Map
        module: String,
        #[command(flatten)]
        flags: Flags,
    },
    /// Show, fill or empty the cache
    Cache {
        #[arg(default_value = "show")]
        action: CacheAction,
        #[command(flatten)]
        flags: Flags,
    },
    /// Print a script that completes dictum's commands in a shell
    Completions { shell: clap_complete::Shell },
    /// Print the manual page
    Manual,
}

#[derive(Clone, Copy, ValueEnum)]
pub enum CacheAction {
    /// Print where the cache is, and its size
    Show,
    /// Compile the whole standard library now, not on first use
    Warm,
    /// Delete every entry
    Clear,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub enum MessageFormat {
    Human,
    Json,
}

/// What every command that compiles accepts.
#[derive(Args)]
pub struct Flags {
    /// -O0 converts and hoists dictionaries and no more; -O, -O1 and -O2 all optimise
    #[arg(short = 'O', value_name = "LEVEL", default_value = "2")]
    #[arg(value_parser = clap::value_parser!(u8).range(0..=2))]
    level: u8,
    /// Leave out the pass that hoists dictionaries out of loops
    #[arg(long)]
    no_hoist: bool,
    /// Optimise without copying overloaded functions for their dictionaries
    #[arg(long)]
    no_specialise: bool,
    /// Link superclasses from a dictionary, or copy their methods into it
    #[arg(long, value_name = "LAYOUT", value_parser = one_of(LAYOUTS))]
    #[arg(default_value = if Layout::default() == Layout::Flat { "flat" } else { "nested" })]
    dictionaries: Layout,
    /// Look for imports in this folder too
    #[arg(short = 'i', value_name = "DIR", value_delimiter = ':', value_hint = ValueHint::DirPath)]
    roots: Vec<PathBuf>,
    /// Switch on a language extension, as in -XLambdaCase
    #[arg(short = 'X', value_name = "NAME", value_parser = extension)]
    extensions: Vec<String>,
    /// Choose warnings as in GHC: -Wall, -Werror, -Wunused-imports, -Wno-name-shadowing; -w for none
    #[arg(short = 'W', value_name = "WARNING", action = ArgAction::Append)]
    warnings: Vec<String>,
    /// Rebuild your modules, ignoring the cache
    #[arg(long)]
    fresh: bool,
    /// Print times and sizes as JSON, on the last line of stderr
    #[arg(long)]
    pub stats: bool,
    /// How to print errors and warnings; JSON goes to stdout
    #[arg(long, value_name = "FORMAT", default_value = "human")]
    pub message_format: MessageFormat,
    /// When to use colour; auto respects NO_COLOR and pipes
    #[arg(long, value_name = "WHEN", default_value = "auto")]
    color: ColorChoice,
}

const FORMATS: &[(&str, Format)] = &[("text", Format::Text), ("dot", Format::Dot)];
const LAYOUTS: &[(&str, Layout)] = &[("nested", Layout::Nested), ("flat", Layout::Flat)];

/// GHC's flags that stand alone where the same letter may also take a value.
const SHORTHANDS: [(&str, &str); 3] = [("-O", "-O1"), ("-W", "-Wextra"), ("-w", "-Wno-everything")];

/// The flags whose value may be the next word.
const WITH_VALUE: [&str; 5] = ["-i", "-X", "--dictionaries", "--message-format", "--color"];

impl Arguments {
    pub fn from_environment() -> Arguments {
        Arguments::parse_from(expand_shorthands(std::env::args_os().collect()))
    }
}

impl Flags {
    pub fn options(&self) -> Options {
        let mut warnings = Warnings::default();
        self.warnings.iter().for_each(|name| warnings.obey(&format!("-W{name}")));
        Options {
            roots: self.roots.clone(),
            extensions: self.extensions.clone(),
            optimise: self.level > 0,
            optimise_library: !is_set("DICTUM_PLAIN_LIBRARY"),
            hoist: !self.no_hoist,
            specialise: !self.no_specialise,
            layout: self.dictionaries,
            fresh: self.fresh,
            warnings,
            progress: stderr_is_capable(),
        }
    }

    pub fn colour(&self) -> bool {
        match self.color {
            ColorChoice::Auto => stderr_is_capable() && !is_set("NO_COLOR"),
            choice => choice == ColorChoice::Always,
        }
    }
}

fn is_set(variable: &str) -> bool {
    std::env::var_os(variable).is_some_and(|value| !value.is_empty())
}

fn stderr_is_capable() -> bool {
    std::io::stderr().is_terminal() && std::env::var_os("TERM").is_none_or(|term| term != "dumb")
}

/// What follows the file of `dictum run` belongs to the program, and is left alone.
fn expand_shorthands(mut words: Vec<OsString>) -> Vec<OsString> {
    let is_run = words.get(1).is_some_and(|command| command == "run");
    let mut is_value = false;
    for word in words.iter_mut().skip(2) {
        if *word == "--" || is_run && !is_value && !word.as_encoded_bytes().starts_with(b"-") {
            break;
        }
        is_value = WITH_VALUE.iter().any(|flag| word == flag);
        if let Some((_, long)) = SHORTHANDS.iter().find(|(short, _)| word == short) {
            *word = long.into();
        }
    }
    words
}

fn one_of<T: Copy + Send + Sync>(
    choices: &'static [(&str, T)],
) -> impl TypedValueParser<Value = T> {
    let find = |chosen: String| choices.iter().find(|(name, _)| *name == chosen).map(|&(_, v)| v);
    PossibleValuesParser::new(choices.iter().map(|&(name, _)| name))
        .try_map(move |chosen| find(chosen).ok_or("not one of the choices"))
}

fn extension(name: &str) -> Result<String, &'static str> {
    Options::check_extension(name).map(|()| name.to_owned())
}
