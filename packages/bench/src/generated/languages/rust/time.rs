//! The timer's fixed part. The benchmark adds both sides of each workload, and `comparison`.

use serde::{de::DeserializeOwned, Serialize};
use std::hint::black_box;
use std::os::raw::c_long;

extern "C" {
    /// The CPU time of this process, for which Rust's own library has no function.
    fn clock() -> c_long;
}

const ROUNDS: usize = 30;
const RECORDS_PER_ROUND: usize = 600;

fn time<T>(label: &str, records: &[T], work: impl Fn(&T)) {
    let start = unsafe { clock() };
    records
        .iter()
        .cycle()
        .take(RECORDS_PER_ROUND)
        .for_each(work);
    println!("{label} {}", unsafe { clock() } - start);
}

fn time_side<T: DeserializeOwned + Serialize>(side: &str, lines: &[&str]) {
    let decode = |line: &&str| serde_json::from_str::<T>(line).unwrap();
    let values: Vec<T> = lines.iter().map(decode).collect();
    time(&format!("decode {side}"), lines, |line| {
        black_box(decode(line));
    });
    time(&format!("encode {side}"), &values, |value| {
        black_box(serde_json::to_string(value).unwrap());
    });
}

fn compare<Generated, Baseline>(lines: &[&str])
where
    Generated: DeserializeOwned + Serialize,
    Baseline: DeserializeOwned + Serialize,
{
    for _ in 0..ROUNDS {
        time_side::<Generated>("generated", lines);
        time_side::<Baseline>("baseline", lines);
    }
}

fn main() {
    let arguments: Vec<String> = std::env::args().collect();
    let text = std::fs::read_to_string(&arguments[2]).unwrap();
    comparison(&arguments[1])(&text.lines().collect::<Vec<_>>());
}
