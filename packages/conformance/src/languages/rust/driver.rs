//! The driver's fixed part. The toolchain adds a module for each unit, and `answer`.

use serde::{de::DeserializeOwned, Serialize};
use std::io::{self, BufWriter, Write};

/// Decodes again through the unit's `from_json`, for the path as data.
#[allow(unused_macros)]
macro_rules! path_of {
    ($unit:ident, $name:ident) => {
        |text| {
            let error = $unit::from_json::<$unit::$name>(text).err();
            Some(error.expect("both ways to decode should fail").pointer())
        }
    };
}

fn echo<T: DeserializeOwned + Serialize>(text: &str, path: fn(&str) -> Option<String>) -> String {
    match serde_json::from_str::<T>(text) {
        Ok(value) => {
            let json = serde_json::to_string(&value).expect("a decoded value should encode");
            format!("ok\t{json}")
        }
        Err(error) => format!("error\t{}\t{error}", serde_json::json!(path(text))),
    }
}

fn main() -> io::Result<()> {
    let mut output = BufWriter::new(io::stdout().lock());
    for line in io::stdin().lines() {
        let line = line?;
        let parts: Vec<&str> = line.splitn(3, '\t').collect();
        writeln!(output, "{}", answer(parts[0], parts[1], parts[2]))?;
    }
    output.flush()
}
