import { type Choices, chance, type Draw, oneOf } from "../random/choices.js";

const minutesPerDay = 24 * 60;
const secondsPerDay = minutesPerDay * 60;
const commonOffsets = [0, 60, -300, 330, -480, 765, 840, -720];
const leapSecondMinutes = ["1990-12-31T23:59Z", "2015-06-30T23:59Z", "2016-12-31T23:59Z"];
const edges = [
  "1970-01-01T00:00:00",
  "1969-12-31T23:59:59",
  "2000-02-29T12:00:00",
  "2024-02-29T23:59:59",
  "2038-01-19T03:14:08",
  "0000-01-01T00:00:00",
  "0001-01-01T00:00:00",
  "9999-12-31T23:59:59",
];

export function drawTimestamp(choices: Choices): string {
  const offset = drawOffset(choices.part(0));
  const zone =
    offset === 0 ? oneOf(choices.part(1), ["Z", "Z", "+00:00", "-00:00"]) : zoneOf(offset);
  return drawLocalTime(choices, offset) + drawFraction(choices.part(2)) + zone;
}

function drawLocalTime(choices: Choices, offset: number): string {
  const kind = choices.pick(16);
  if (kind === 15) {
    const minute = Date.parse(oneOf(choices, leapSecondMinutes)) + offset * 60_000;
    return `${new Date(minute).toISOString().slice(0, 17)}60`;
  }
  if (kind >= 12) return oneOf(choices, edges);
  const [firstYear, years] = kind === 11 ? [100, 9900] : [1970, 100];
  const seconds = choices.pick(years * 365) * secondsPerDay + choices.pick(secondsPerDay);
  return new Date(Date.UTC(firstYear, 0) + seconds * 1000).toISOString().slice(0, 19);
}

function drawOffset(choices: Choices): number {
  if (!chance(choices, 0.5)) return 0;
  if (!chance(choices, 0.2)) return oneOf(choices, commonOffsets);
  const minutes = chance(choices, 0.3) ? minutesPerDay - 1 : choices.pick(minutesPerDay);
  return chance(choices, 0.5) ? -minutes : minutes;
}

function zoneOf(offset: number): string {
  const minutes = Math.abs(offset);
  const fields = [Math.floor(minutes / 60), minutes % 60].map((field) => padded(field, 2));
  return (offset < 0 ? "-" : "+") + fields.join(":");
}

function drawFraction(choices: Choices): string {
  if (!chance(choices, 0.4)) return "";
  const length = oneOf(choices, [1, 2, 3, 3, 6, 7, 9, 12]);
  const digits = chance(choices, 0.2) ? oneOf(choices, ["0", "9"]) : padded(choices.pick(1e9), 9);
  return `.${digits.repeat(length).slice(0, length)}`;
}

function padded(value: number, width: number): string {
  return String(value).padStart(width, "0");
}

const nearMisses = [
  ...["", "2021-03-04", "05:06:07Z", "2021-03-04T05:06Z", "20210304T050607Z"],
  ...[
    "2021-03-04T05:06:07",
    "2021-03-04 05:06:07Z",
    "2021-03-04t05:06:07Z",
    "2021-03-04T05:06:07z",
  ],
  ...[
    "2021-3-4T05:06:07Z",
    "21-03-04T05:06:07Z",
    "12021-03-04T05:06:07Z",
    "２０２１-03-04T05:06:07Z",
  ],
  ...[" 2021-03-04T05:06:07Z", "2021-03-04T05:06:07Z\n"],
  ...["2021-02-29", "1900-02-29", "2020-02-30", "2021-04-31", "2021-01-32", "2021-01-00"]
    .concat("2021-00-01", "2021-13-01")
    .map((date) => `${date}T05:06:07Z`),
  ...["24:00:00Z", "05:60:07Z", "05:06:60Z", "23:59:61Z", "23:59:60+01:00", "05:06:07.Z"]
    .concat("05:06:07,5Z", "05:06:07+0100", "05:06:07+01", "05:06:07+24:00", "05:06:07+01:60")
    .map((time) => `2016-12-31T${time}`),
];

/** Text that a lenient date parser would take for a timestamp. */
export const drawNearTimestamp: Draw<string> = (choices) => oneOf(choices, nearMisses);
