//! The functions of the `json` module for tagged and untagged unions.

// part: read_tagged, imports: serde_json::Value
/// Finds the tag, and hands its value and the object without it to `reader`.
fn read_tagged<T>(
    input: Input,
    tag: &str,
    reader: &dyn Fn(&Value, Input) -> Result<T>,
) -> Result<T> {
    match input {
        Input::Object(later) => {
            let (mut name, mut earlier) = (None, Vec::new());
            let mut more = true;
            while more && name.is_none() {
                more = later.next(&mut |key, input| match key == tag {
                    true => input.store(&mut name, read_value),
                    false => Ok(earlier.push((key.to_owned(), read_value(input)?))),
                })?;
            }
            let name = required(name, tag)?;
            let mut body = Body {
                tag: (tag, &name),
                earlier: earlier.into_iter(),
                later,
            };
            reader(&name, Input::Object(&mut body))
        }
        Input::Value(Value::Object(mut members)) => {
            let name = required(members.remove(tag), tag)?;
            reader(&name, Input::Value(Value::Object(members)))
        }
        Input::Unread(source) => {
            let reader = |input: Input| read_tagged(input, tag, reader);
            capture(reader, |visit| source.ask(Hint::Map, visit))
        }
        other => Err(other.mismatch(&"an object")),
    }
}

/// A variant's members. Only those before the tag had to be kept in memory.
struct Body<'a> {
    tag: (&'a str, &'a Value),
    earlier: std::vec::IntoIter<(String, Value)>,
    later: &'a mut dyn Entries,
}

impl Entries for Body<'_> {
    fn next(&mut self, visit: &mut Visit) -> Result<bool> {
        if let Some((key, value)) = self.earlier.next() {
            visit(&key, Input::Value(value)).map_err(|error| error.at(&key))?;
            return Ok(true);
        }
        let (tag, name) = self.tag;
        self.later.next(&mut |key, input| {
            if key != tag {
                return visit(key, input);
            }
            match read_value(input)? {
                again if again == *name => Ok(()),
                other => Err(Input::Value(other).mismatch(&format!("{name} again"))),
            }
        })
    }
}

// part: Variant
pub type Variant<T> = (&'static str, fn(Input) -> Result<T>);

// part: read_variant
pub fn read_variant<T>(input: Input, tag: &str, variants: &[Variant<T>]) -> Result<T> {
    read_tagged(
        input,
        tag,
        &|name, body| match variants.iter().find(|(known, _)| name == known) {
            Some((_, reader)) => reader(body),
            None => Err(Input::Value(name.clone())
                .mismatch(&OneOf(variants))
                .at(tag)),
        },
    )
}

// part: read_variant_or, imports: serde_json::Map serde_json::Value
/// Hands any other tag, and the other members of its object, to `unknown`.
pub fn read_variant_or<T>(
    input: Input,
    tag: &str,
    variants: &[Variant<T>],
    unknown: fn(String, Map<String, Value>) -> T,
) -> Result<T> {
    read_tagged(input, tag, &|name, body| {
        if let Some((_, reader)) = variants.iter().find(|(known, _)| name == known) {
            return reader(body);
        }
        let name = read_string(Input::Value(name.clone())).map_err(|error| error.at(tag))?;
        let mut members = Map::new();
        read_members(body, &mut |key, item| keep_member(&mut members, key, item))?;
        Ok(unknown(name, members))
    })
}

// part: write_variant, imports: serde::Serialize serde::Serializer
/// Writes an object of the tag and the members of `body`.
pub fn write_variant<S: Serializer>(
    serializer: S,
    tag: (&str, &str),
    body: &impl Serialize,
) -> std::result::Result<S::Ok, S::Error> {
    #[derive(Serialize)]
    struct Tagged<'a, T> {
        #[serde(flatten, serialize_with = "write_tag")]
        tag: (&'a str, &'a str),
        #[serde(flatten)]
        body: &'a T,
    }
    fn write_tag<S: Serializer>(tag: &(&str, &str), to: S) -> std::result::Result<S::Ok, S::Error> {
        to.collect_map([*tag])
    }
    Tagged { tag, body }.serialize(serializer)
}

// part: read_by_kind, imports: serde_json::Value
pub enum Kind {
    Null,
    Boolean,
    Number,
    String,
    Array,
    Object,
}

pub fn read_by_kind<T>(input: Input, reader: fn(Kind, Input) -> Result<T>) -> Result<T> {
    let kind = match input {
        Input::Value(Value::Null) => Kind::Null,
        Input::Value(Value::Bool(_)) => Kind::Boolean,
        Input::Value(Value::Number(_)) => Kind::Number,
        Input::Value(Value::String(_)) | Input::Str(_) => Kind::String,
        Input::Value(Value::Array(_)) | Input::Array(_) => Kind::Array,
        Input::Value(Value::Object(_)) | Input::Object(_) => Kind::Object,
        Input::Unread(source) => {
            let reader = |input: Input| read_by_kind(input, reader);
            return capture(reader, |visit| source.ask(Hint::Any, visit));
        }
    };
    reader(kind, input)
}

// part: read_nearest, imports: serde_json::Value std::collections::HashMap std::ops::RangeInclusive
/// What it costs to take a value for one the decoder would refuse. Smaller costs are for losses.
pub const MISTAKE: f64 = 1e12;

/// How to work out the cost of taking a value for a type. Each `usize` is the index of a rule.
pub enum Rule {
    Any,
    Nullable(usize),
    Scalar(fn(Input) -> bool),
    /// The values, and the cost of any other string.
    Enum(&'static [&'static str], f64),
    /// The items, the number of them, and whether they must differ.
    List(usize, RangeInclusive<usize>, bool),
    Map(usize, RangeInclusive<usize>),
    /// Each key with its rule and the cost of its absence, the cost of another key, and the size.
    Object(
        &'static [(&'static str, usize, f64)],
        f64,
        RangeInclusive<usize>,
    ),
    /// The tag, its values with their rules, and the cost of any other string.
    Tagged(&'static str, &'static [(&'static str, usize)], f64),
    Untagged(&'static [usize]),
}

/// The index of a rule, and the decoder of its branch.
pub type Candidate<T> = (usize, fn(Input) -> Result<T>);

/// Decodes as the first of the candidates whose rule has the lowest cost.
pub fn read_nearest<T>(input: Input, rules: &[Rule], candidates: &[Candidate<T>]) -> Result<T> {
    let value = read_value(input)?;
    let known = HashMap::new();
    let mut costs = Costs { rules, known };
    let mut nearest = (f64::INFINITY, candidates[0].1);
    for (rule, reader) in candidates {
        let cost = costs.of(*rule, &value);
        if cost < nearest.0 {
            nearest = (cost, *reader);
        }
        if cost == 0.0 {
            break;
        }
    }
    nearest.1(Input::Value(value))
}

struct Costs<'a> {
    rules: &'a [Rule],
    /// Without these, nested unions would take exponential time.
    known: HashMap<(usize, *const Value), f64>,
}

impl Costs<'_> {
    fn of(&mut self, rule: usize, value: &Value) -> f64 {
        let unless = |is_right: bool| if is_right { 0.0 } else { MISTAKE };
        match (&self.rules[rule], value) {
            (Rule::Any, _) | (Rule::Nullable(_), Value::Null) => 0.0,
            (Rule::Nullable(inner), _) => self.of(*inner, value),
            (Rule::Scalar(_), Value::Array(_) | Value::Object(_)) => MISTAKE,
            (Rule::Scalar(accepts), Value::String(text)) => unless(accepts(Input::Str(text))),
            (Rule::Scalar(accepts), _) => unless(accepts(Input::Value(value.clone()))),
            (Rule::Enum(values, _), Value::String(text)) if values.contains(&text.as_str()) => 0.0,
            (Rule::Enum(_, unknown), Value::String(_)) => *unknown,
            (Rule::List(item, size, must_differ), Value::Array(items)) => {
                let sum: f64 = items.iter().map(|each| self.of(*item, each)).sum();
                sum + unless(size.contains(&items.len())) + unless(!must_differ || differ(items))
            }
            (Rule::Map(item, size), Value::Object(members)) => {
                let sum: f64 = members.values().map(|each| self.of(*item, each)).sum();
                sum + unless(size.contains(&members.len()))
            }
            (Rule::Object(fields, undeclared, size), Value::Object(members)) => {
                let (mut sum, mut others) = (0.0, members.len());
                for (key, rule, absent) in *fields {
                    let member = members.get(*key);
                    others -= usize::from(member.is_some());
                    sum += member.map_or(*absent, |member| self.of(*rule, member));
                }
                sum + undeclared * others as f64 + unless(size.contains(&members.len()))
            }
            (Rule::Tagged(tag, variants, unknown), _) if value[tag].is_string() => {
                let variant = variants.iter().find(|(name, _)| value[tag] == *name);
                variant.map_or(*unknown, |(_, rule)| self.of(*rule, value))
            }
            (Rule::Untagged(branches), _) => {
                if let Some(cost) = self.known.get(&(rule, value)) {
                    return *cost;
                }
                let costs = branches.iter().map(|branch| self.of(*branch, value));
                let lowest = costs.reduce(f64::min).unwrap_or(MISTAKE);
                self.known.insert((rule, value), lowest);
                lowest
            }
            _ => MISTAKE,
        }
    }
}
