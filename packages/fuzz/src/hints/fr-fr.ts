import { type Grammar, internet } from "./grammar.js";

/** Phone numbers are in the blocks that the French numbering plan sets aside for fiction. */
export const frFr: Grammar = {
  ...internet,
  "addresses/address": `
    {addresses/street_address}, {town}|
    {addresses/secondary_address}, {addresses/street_address}, {town}`,
  "addresses/city_name": "{place}|{place}-sur-{river}|{place}-les-Bains|Saint-{saint}-sur-{river}",
  "addresses/division": `
    Auvergne-Rhône-Alpes|Bourgogne-Franche-Comté|Bretagne|Centre-Val de Loire|Corse|
    Grand Est|Hauts-de-France|Île-de-France|Normandie|Nouvelle-Aquitaine|Occitanie|
    Pays de la Loire|Provence-Alpes-Côte d'Azur`,
  "addresses/division_abbreviation": "ARA|BFC|BRE|CVL|COR|GES|HDF|IDF|NOR|NAQ|OCC|PDL|PAC",
  "addresses/postal_code": "{department}##0|{department}000",
  "addresses/secondary_address": "Appartement %#|Bâtiment %|Étage %",
  "addresses/street_address":
    "% {addresses/street_name}|%# {addresses/street_name}|%# bis {addresses/street_name}",
  "addresses/street_name": "{road} {landmark}|{road} {name}",
  "company/company_name": `
    {names/last_name} et {names/last_name}|{trade} {names/last_name}|
    {trade} {names/last_name} {legalForm}`,
  "company/slogan": "{value} {promise}|{value} depuis 19##",
  "names/first_name": `
    Adèle|Agnès|Amélie|Anaïs|Antoine|Baptiste|Benoît|Camille|Céline|Chloé|Clément|Élodie|
    Émile|Étienne|Fatima|François|Gaëlle|Hélène|Hugo|Inès|Jean-Luc|Jérôme|Julien|Karim|Léa|
    Loïc|Lucas|Maëlys|Manon|Margaux|Mathis|Noémie|Océane|Pauline|Raphaël|Rémi|Théo|Yanis|Zoé`,
  "names/last_name": `
    André|Barbier|Benali|Bernard|Blanchard|Bonnet|Chevalier|Da Silva|Dubois|Dupont|Durand|
    Faure|Fontaine|Fournier|Garnier|Gauthier|Girard|Guérin|Lambert|Laurent|Lefèvre|Lemaître|
    Leroy|Marchand|Martin|Ménard|Mercier|Moreau|Noël|Perrin|Petit|Renaud|Rivière|Rousseau`,
  "names/full_name": "{name}|{name}|{name}|{names/name_prefix} {name}",
  "names/name_prefix": "M.|Mme|Dr|Pr|Me",
  "names/name_suffix": "père|fils|aîné|cadet",
  "phones/phone_number": "0{phoneBlock} ## ##|+33 {phoneBlock} ## ##",
  name: "{names/first_name} {names/last_name}",
  town: "{addresses/postal_code} {addresses/city_name}",
  place: "Beaumont|Bellevue|Châteauneuf|Clairval|Fontenay|Montfort|Neuville|Rochefort|Villeneuve",
  river: "Loire|Seine|Marne|Saône|Oise|Mer|Cher",
  saint: "Aubin|Denis|Georges|Julien|Laurent|Rémy",
  department: "01|06|13|21|29|31|33|35|38|44|59|63|67|69|76|84",
  road: "rue|avenue|boulevard|place|allée|impasse|chemin",
  landmark: `
    de la Gare|de l'Église|des Lilas|du Moulin|de la République|des Écoles|du Marché|
    des Tilleuls`,
  trade: "Ateliers|Éditions|Transports|Groupe|Maison|Laboratoires",
  legalForm: "SA|SARL|SAS",
  value: "La qualité|Le savoir-faire|L'innovation|La confiance|Le goût du détail|La simplicité",
  promise: "à votre service|au quotidien|près de chez vous|pour tous|avant tout",
  phoneBlock: "1 99 00|2 61 91|3 53 01|4 65 71|5 36 49|6 39 98",
};
