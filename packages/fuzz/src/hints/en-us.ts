import { type Grammar, internet } from "./grammar.js";

/** Phone numbers are in the 555-01xx block, which is set aside for fiction. */
export const enUs: Grammar = {
  ...internet,
  "addresses/address": `
    {addresses/street_address}, {town}|
    {addresses/street_address}, {addresses/secondary_address}, {town}`,
  "addresses/city_name":
    "{place}{placeEnding}|{placePrefix} {place}{placeEnding}|{names/last_name}ville",
  "addresses/division": `
    Alabama|Alaska|Arizona|California|Colorado|Florida|Georgia|Hawaii|Illinois|Iowa|Kansas|
    Maine|Michigan|Montana|Nevada|New Mexico|New York|North Carolina|Ohio|Oregon|
    Pennsylvania|Texas|Utah|Vermont|Virginia|Washington`,
  "addresses/division_abbreviation":
    "AL|AK|AZ|CA|CO|FL|GA|HI|IL|IA|KS|ME|MI|MT|NV|NM|NY|NC|OH|OR|PA|TX|UT|VT|VA|WA",
  "addresses/postal_code": "#%###|#%###|#%###-####",
  "addresses/secondary_address": "Apt. %#|Suite %##|Unit %",
  "addresses/street_address":
    "%# {addresses/street_name}|%## {addresses/street_name}|%### {addresses/street_name}",
  "addresses/street_name": "{place} {road}|{names/last_name} {road}",
  "company/company_name": `
    {names/last_name} & {names/last_name}|{names/last_name} {trade}, Inc.|
    {place}{placeEnding} {trade} LLC`,
  "company/slogan": `
    {quality} {offer} for {audience}|{quality} {offer}, made to last|
    {quality} {offer} since 19##`,
  "names/first_name": `
    Aaliyah|Aaron|Alice|Amir|Andrew|Ava|Benjamin|Camila|Carlos|Chloe|Daniel|Deborah|Diego|
    Eleanor|Elijah|Emily|Ethan|Grace|Hannah|Henry|Imani|Isaac|Jamal|Jasmine|José|Kevin|Laura|
    Liam|Maya|Mei|Nathan|Noah|Olivia|Priya|Rachel|Samuel|Sofia|Tyler|Wesley|Zoe`,
  "names/last_name": `
    Adams|Alvarez|Baker|Bennett|Brooks|Carter|Chen|Coleman|Davis|Edwards|Fisher|Foster|
    Garcia|Hayes|Hughes|Jackson|Jenkins|Kim|Kowalski|Lewis|Martinez|McBride|Miller|Morgan|
    Nguyen|O'Brien|Parker|Patel|Reed|Rivera|Robinson|Sanders|Schultz|Sullivan|Turner|Walker|
    Ward|Young`,
  "names/full_name": "{name}|{name}|{name}|{names/name_prefix} {name}|{name} {names/name_suffix}",
  "names/name_prefix": "Mr.|Mrs.|Ms.|Mx.|Dr.|Prof.",
  "names/name_suffix": "Jr.|Sr.|II|III|MD|PhD",
  "phones/phone_number": "({areaCode}) 555-01##|{areaCode}-555-01##|+1 {areaCode} 555 01##",
  name: "{names/first_name} {names/last_name}",
  town: "{addresses/city_name}, {addresses/division_abbreviation} {addresses/postal_code}",
  place: `
    Ash|Birch|Brook|Cedar|Clay|Elm|Fox|Glen|Lake|Maple|Mill|Oak|Pine|River|Spring|Stone|
    Willow`,
  placeEnding: "dale|field|ford|haven|port|ton|view|wood",
  placePrefix: "North|South|East|West|New|Fort",
  road: "Street|Avenue|Road|Lane|Drive|Court|Boulevard|Way",
  trade: "Logistics|Foods|Software|Supply|Energy|Media|Labs|Partners",
  quality: "Dependable|Effortless|Honest|Modern|Smarter|Sustainable|Affordable",
  offer: "tools|service|design|delivery|ideas|answers|technology",
  audience: "growing teams|every home|busy people|the road ahead|small businesses",
  areaCode: "202|206|212|303|312|404|415|503|512|617|702|808",
};
