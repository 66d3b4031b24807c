//! The driver's fixed part. The toolchain adds a module for each unit, and `answer`.

use serde::{de::DeserializeOwned, Serialize};
use std::io::{self, BufWriter, Write};

fn echo<T: DeserializeOwned + Serialize>(text: &str) -> serde_json::Result<String> {
    let value: T = serde_json::from_str(text)?;
    Ok(serde_json::to_string(&value).expect("a decoded value should encode"))
}

fn main() -> io::Result<()> {
    let mut output = BufWriter::new(io::stdout().lock());
    for line in io::stdin().lines() {
        let line = line?;
        let parts: Vec<&str> = line.splitn(3, '\t').collect();
        match answer(parts[0], parts[1], parts[2]) {
            Ok(json) => writeln!(output, "ok\t{json}")?,
            Err(error) => writeln!(output, "error\t{error}")?,
        }
    }
    output.flush()
}
