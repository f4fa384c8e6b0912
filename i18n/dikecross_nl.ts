<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="nl" sourcelanguage="en">
  <context>
    <name>DikeCross</name>
    <message>
      <source>#XYID has the coordinate system {code}. Its coordinates fit RD New, so that is taken.</source>
      <translation>#XYID heeft coördinatensysteem {code}. De coördinaten passen in RD New, dus dat is aangehouden.</translation>
    </message>
    <message>
      <source>'{text}' can be read in two ways. Write {thousands} or {decimal}.</source>
      <translation>'{text}' is op twee manieren te lezen. Schrijf {thousands} of {decimal}.</translation>
    </message>
    <message>
      <source>'{text}' does not say what a code means. Write a field of the pipes, its code and the meaning, as in 'material: 1 = PVC'.</source>
      <translation>'{text}' zegt niet wat een code betekent. Schrijf een veld van de leidingen, de code en de betekenis, zoals in 'materiaal: 1 = PVC'.</translation>
    </message>
    <message>
      <source>'{text}' does not say which cast iron; it is read as grey iron, the weaker one.</source>
      <translation>'{text}' vermeldt niet welk gietijzer; het is gelezen als grijs gietijzer, het zwakste.</translation>
    </message>
    <message>
      <source>'{text}' does not say which grade of PE the pipe has.</source>
      <translation>'{text}' vermeldt niet welke PE-klasse de leiding heeft.</translation>
    </message>
    <message>
      <source>'{text}' in field {field} has a letter in another encoding. Set the encoding in the layer's properties (often Windows-1252), or save the file as UTF-8.</source>
      <translation>'{text}' in veld {field} bevat een letter in een andere tekencodering. Stel de codering in bij de laageigenschappen (vaak Windows-1252), of sla het bestand op als UTF-8.</translation>
    </message>
    <message>
      <source>'{text}' in field {field} is a width and height. Only round pipes are calculated.</source>
      <translation>'{text}' in veld {field} is een breedte en hoogte. Alleen ronde leidingen worden berekend.</translation>
    </message>
    <message>
      <source>'{text}' in field {field} is neither yes nor no.</source>
      <translation>'{text}' in veld {field} is geen ja of nee.</translation>
    </message>
    <message>
      <source>'{text}' in field {field} is not an installation method. Use one of: {methods}.</source>
      <translation>'{text}' in veld {field} is geen aanlegmethode. Kies uit: {methods}.</translation>
    </message>
    <message>
      <source>'{text}' in field {field} is not recognised, so it stays unknown.</source>
      <translation>'{text}' in veld {field} is niet herkend en blijft onbekend.</translation>
    </message>
    <message>
      <source>'{text}' in field {field} names more than one material.</source>
      <translation>'{text}' in veld {field} noemt meer dan één materiaal.</translation>
    </message>
    <message>
      <source>'{text}' is a nominal size; it is used as the outer diameter.</source>
      <translation>'{text}' is een nominale maat; die geldt als uitwendige diameter.</translation>
    </message>
    <message>
      <source>'{text}' is negative.</source>
      <translation>'{text}' is negatief.</translation>
    </message>
    <message>
      <source>'{text}' is neither left nor right.</source>
      <translation>'{text}' is niet links of rechts.</translation>
    </message>
    <message>
      <source>'{text}' is not a number.</source>
      <translation>'{text}' is geen getal.</translation>
    </message>
    <message>
      <source>'{text}' lies outside what is real: it stands for unknown.</source>
      <translation>'{text}' is geen echte waarde: het staat voor onbekend.</translation>
    </message>
    <message>
      <source>'{text}' lies outside {range}. Check the value and its unit.</source>
      <translation>'{text}' ligt buiten het bereik van {range}. Controleer de waarde en de eenheid.</translation>
    </message>
    <message>
      <source>'{text}', from {top} to {bottom} m deep, is not a soil in the catalogue.</source>
      <translation>'{text}', van {top} tot {bottom} m diep, is geen grondsoort uit de catalogus.</translation>
    </message>
    <message>
      <source>'{unit}' is not a unit that this value can have.</source>
      <translation>'{unit}' is geen geldige eenheid voor deze waarde.</translation>
    </message>
    <message>
      <source>'{value}' is not known. Did you mean '{near}'? The choices are: {options}.</source>
      <translation>'{value}' is onbekend. Bedoelt u '{near}'? Kies uit: {options}.</translation>
    </message>
    <message>
      <source>'{value}' is not known. The choices are: {options}.</source>
      <translation>'{value}' is onbekend. Kies uit: {options}.</translation>
    </message>
    <message>
      <source>0, high safety</source>
      <translation>0, hoge veiligheid</translation>
    </message>
    <message>
      <source>0.1 on rollers, and 0.3 without.</source>
      <translation>0,1 op een rollenbaan, anders 0,3.</translation>
    </message>
    <message>
      <source>1 for the z-jump, where the measure is above the limit; 0 for the k-jump.</source>
      <translation>1 voor de z-sprong, als de maat boven de grens ligt; 0 voor de k-sprong.</translation>
    </message>
    <message>
      <source>1 pair</source>
      <translation>1 paar</translation>
    </message>
    <message>
      <source>1/10</source>
      <translation>1/10</translation>
    </message>
    <message>
      <source>1/12</source>
      <translation>1/12</translation>
    </message>
    <message>
      <source>1/3, low safety</source>
      <translation>1/3, lage veiligheid</translation>
    </message>
    <message>
      <source>1/5</source>
      <translation>1/5</translation>
    </message>
    <message>
      <source>1/6</source>
      <translation>1/6</translation>
    </message>
    <message>
      <source>20% stronger than the adjoining line</source>
      <translation>20% sterker dan de veldstrekking</translation>
    </message>
    <message>
      <source>4H</source>
      <translation>4H</translation>
    </message>
    <message>
      <source>4H: four times the height</source>
      <translation>4H: viermaal de hoogte</translation>
    </message>
    <message>
      <source>A bend turns by more than 180°. Check its length and radius.</source>
      <translation>Een bocht draait meer dan 180°. Controleer de lengte en de straal.</translation>
    </message>
    <message>
      <source>A building or a gap in the terrain hides the crest. Give the toe and height yourself.</source>
      <translation>Een gebouw of een gat in het hoogtemodel verbergt de kruin. Geef de teen en de hoogte zelf op.</translation>
    </message>
    <message>
      <source>A building, water or a gap in the terrain hides the toe. Give the toe yourself.</source>
      <translation>Een gebouw, water of een gat in het hoogtemodel verbergt de teen. Geef de teen zelf op.</translation>
    </message>
    <message>
      <source>A building, water or a gap in the terrain lies against the toe or the crest. Check what it hides.</source>
      <translation>Tegen de teen of de kruin ligt een gebouw, water of een gat in het hoogtemodel. Controleer wat dat verbergt.</translation>
    </message>
    <message>
      <source>A case is a JSON object with keys such as 'pipe' and 'medium'.</source>
      <translation>Een rekengeval is een JSON-object met sleutels als 'pipe' en 'medium'.</translation>
    </message>
    <message>
      <source>A column of depths holds levels in NAP, and is read as such.</source>
      <translation>Een kolom met diepten bevat peilen in NAP en is zo gelezen.</translation>
    </message>
    <message>
      <source>A corrugated pipe is no plain beam: take the simplified calculation.</source>
      <translation>Een gegolfde buis is geen gewone ligger: kies de vereenvoudigde berekening.</translation>
    </message>
    <message>
      <source>A corrugated wall comes with its profile, so no other wall was tried.</source>
      <translation>Een gegolfde wand hoort bij zijn profiel; daarom is geen andere wand geprobeerd.</translation>
    </message>
    <message>
      <source>A corrugated wall needs its height and both radii, or its second moment and section modulus.</source>
      <translation>Een gegolfde wand vereist de hoogte en beide stralen, of het traagheids- en het weerstandsmoment.</translation>
    </message>
    <message>
      <source>A cover field gives the cover beside the dike, and the pipe may run level under it</source>
      <translation>Het dekkingsveld geldt naast de dijk, en de leiding kan er horizontaal onderdoor lopen</translation>
    </message>
    <message>
      <source>A curve fit from appendix II of the COMSIMA report, for this soil and joint spacing.</source>
      <translation>Een fitformule uit bijlage II van het COMSIMA-rapport, voor deze grond en buislengte.</translation>
    </message>
    <message>
      <source>A depth of the pipe is not in the delivery.</source>
      <translation>Een diepte van de leiding staat niet in de levering.</translation>
    </message>
    <message>
      <source>A depth of {depth} m cannot be right. Check the file's units.</source>
      <translation>Een diepte van {depth} m kan niet kloppen. Controleer de eenheden in het bestand.</translation>
    </message>
    <message>
      <source>A drawing in the delivery shows that the pipe, or a part of it, is drilled.</source>
      <translation>Volgens een tekening in de levering is de leiding, of een deel ervan, een gestuurde boring.</translation>
    </message>
    <message>
      <source>A drilling needs its line: draw it, or give a plan line or segments.</source>
      <translation>Een gestuurde boring vereist een boorlijn: teken die, of geef een tracé of segmenten op.</translation>
    </message>
    <message>
      <source>A file of rules is a JSON object with a list under 'rules'.</source>
      <translation>Een regelbestand is een JSON-object met een lijst onder 'rules'.</translation>
    </message>
    <message>
      <source>A higher bank lies beside the one under the dike line. Check which of them is the dike.</source>
      <translation>Naast het grondlichaam onder de dijklijn ligt een hoger grondlichaam. Controleer welk van beide de dijk is.</translation>
    </message>
    <message>
      <source>A joint at the worst place may turn too far: the curve fit understates that for long pipes.</source>
      <translation>Een verbinding op de ongunstigste plaats kan te ver verdraaien: de fitformule onderschat dat bij lange buizen.</translation>
    </message>
    <message>
      <source>A joint that turns further counts as a failure.</source>
      <translation>Een verbinding die verder verdraait, geldt als gefaald.</translation>
    </message>
    <message>
      <source>A large hole, with joints that take tension.</source>
      <translation>Een groot gat, met trekvaste verbindingen.</translation>
    </message>
    <message>
      <source>A layer takes its kind's stiffest row for the loads, and its softest for the mud pressure.</source>
      <translation>Een laag krijgt de stijfste variant van de grondsoort voor de belastingen, en de slapste voor de boorspoeldruk.</translation>
    </message>
    <message>
      <source>A level of this line is out of range. Give levels in m NAP.</source>
      <translation>Een niveau van deze lijn ligt buiten het bereik. Geef niveaus op in m NAP.</translation>
    </message>
    <message>
      <source>A part of the drawing of the atlas's crossing: {parts}.</source>
      <translation>Een onderdeel van de tekening van de kruising in de atlas: {parts}.</translation>
    </message>
    <message>
      <source>A piece of the line has no coordinates.</source>
      <translation>Een deel van de lijn heeft geen coördinaten.</translation>
    </message>
    <message>
      <source>A piece of the line is left out. {reason}</source>
      <translation>Een deel van de lijn is weggelaten. {reason}</translation>
    </message>
    <message>
      <source>A pipe takes the worst soil that it runs through, or else the nearest; the greatest difference in settlement between neighbouring cells; the deepest groundwater; and the nearest road within 5 m, by its TOP10NL class. Use road surfaces, not centre lines.</source>
      <translation>Een leiding krijgt de ongunstigste grondsoort waar ze doorheen loopt, of anders de dichtstbijzijnde; het grootste zettingsverschil tussen aangrenzende cellen; het diepste grondwater; en de dichtstbijzijnde weg binnen 5 m, naar TOP10NL-klasse. Gebruik wegvlakken, geen hartlijnen.</translation>
    </message>
    <message>
      <source>A pipe that is not round gets its zone from its largest size, and no design check.</source>
      <translation>Een niet-ronde leiding krijgt een zone uit de grootste maat, en geen sterktetoets.</translation>
    </message>
    <message>
      <source>A pipe that runs level lies deeper under the crest than the dike is high. Give its cover beside the dike instead of the greatest cover.</source>
      <translation>Een gestrekte leiding ligt dieper onder de kruin dan de dijk hoog is. Geef de dekking naast de dijk op in plaats van de maximale dekking.</translation>
    </message>
    <message>
      <source>A pipe without pressure cannot have a design pressure. Empty it, or change the medium.</source>
      <translation>Een drukloze leiding kan geen ontwerpdruk hebben. Maak die leeg, of wijzig het medium.</translation>
    </message>
    <message>
      <source>A pipe without pressure has no crater.</source>
      <translation>Een drukloze leiding heeft geen erosiekrater.</translation>
    </message>
    <message>
      <source>A pipe's Z values are</source>
      <translation>Z-waarden van een leiding zijn</translation>
    </message>
    <message>
      <source>A plan bend of {radius:.0f} m does not fit between the corners of the line. Lower that radius to {fitting:.0f} m, or draw gentler corners.</source>
      <translation>Een horizontale bocht met een straal van {radius:.0f} m past niet tussen de knikken van de lijn. Verklein de straal tot {fitting:.0f} m, of teken flauwere knikken.</translation>
    </message>
    <message>
      <source>A plastic's strength holds at 20 °C. Give the long-term strength of the warm pipe.</source>
      <translation>De sterkte van een kunststof geldt bij 20 °C. Geef de langeduursterkte van de warme leiding op.</translation>
    </message>
    <message>
      <source>A point lies too far away. Check the units.</source>
      <translation>Een punt ligt te ver weg. Controleer de eenheden.</translation>
    </message>
    <message>
      <source>A pressure of 0 gives no crater. Leave it empty if it is unknown, or choose no pressure.</source>
      <translation>Een druk van 0 geeft geen erosiekrater. Laat de druk leeg als die onbekend is, of kies drukloos.</translation>
    </message>
    <message>
      <source>A pressure, wall, grade or lay-out that is not known is worked out over its range. That gives each crossing an outlook and an envelope. A file of rules fills in your answers.</source>
      <translation>Een onbekende druk, wanddikte, materiaalklasse of ligging wordt over de hele bandbreedte doorgerekend. Zo krijgt elke kruising een vooruitzicht en een omhullende. Een bestand met regels vult uw antwoorden in.</translation>
    </message>
    <message>
      <source>A quarter of the length over which the differential settlement takes place.</source>
      <translation>Een kwart van de lengte waarover het zettingsverschil optreedt.</translation>
    </message>
    <message>
      <source>A raise keeps the toes and the settlement as given. Change them if the dike widens or settles more.</source>
      <translation>Bij een ophoging blijven de teenlijnen en de zetting zoals opgegeven. Pas ze aan als de dijk breder wordt of meer zakt.</translation>
    </message>
    <message>
      <source>A raise of the dike sets no limit up to {limit} m, if the toes and the settlement stay as given.</source>
      <translation>Een ophoging van de dijk is tot {limit} m niet beperkend, bij gelijke teenlijnen en zetting.</translation>
    </message>
    <message>
      <source>A range cannot start above its end, {end}.</source>
      <translation>De ondergrens kan niet boven de bovengrens van {end} liggen.</translation>
    </message>
    <message>
      <source>A range is two numbers, for one of these: {paths}.</source>
      <translation>Een bandbreedte bestaat uit twee getallen, voor een van deze: {paths}.</translation>
    </message>
    <message>
      <source>A raster of ground levels in m NAP, such as AHN. It gives the toes and heights.</source>
      <translation>Een raster met maaiveldhoogten in m NAP, zoals het AHN. Daaruit volgen de teen en de hoogte.</translation>
    </message>
    <message>
      <source>A report is a PDF or an HTML file. End its name in .pdf or .html.</source>
      <translation>Een rapport is een PDF- of HTML-bestand. Laat de naam eindigen op .pdf of .html.</translation>
    </message>
    <message>
      <source>A row is not complete, so the last edits to this table do not count yet.</source>
      <translation>Een rij is onvolledig; de laatste wijzigingen in deze tabel tellen daarom nog niet mee.</translation>
    </message>
    <message>
      <source>A rule cannot choose by this. It can by: {names}.</source>
      <translation>Hierop kan een regel niet selecteren. Wel op: {names}.</translation>
    </message>
    <message>
      <source>A rule gives either a value or a range.</source>
      <translation>Een regel geeft een waarde of een bandbreedte.</translation>
    </message>
    <message>
      <source>A rule has these keys: {keys}.</source>
      <translation>Een regel heeft deze sleutels: {keys}.</translation>
    </message>
    <message>
      <source>A saved parallel pipe is damaged. Check all crossings again.</source>
      <translation>Een opgeslagen parallelle leiding is beschadigd. Toets alle kruisingen opnieuw.</translation>
    </message>
    <message>
      <source>A screen cuts this path</source>
      <translation>Kwelscherm in deze kwelweg</translation>
    </message>
    <message>
      <source>A section lies beyond the exit, at {length:.1f} m.</source>
      <translation>Een doorsnede ligt voorbij het uittredepunt, dat op {length:.1f} m ligt.</translation>
    </message>
    <message>
      <source>A small hole, as asked for.</source>
      <translation>Een klein gat, zoals opgegeven.</translation>
    </message>
    <message>
      <source>A station lies beyond the exit, at {length:.1f} m.</source>
      <translation>Een metrering ligt voorbij het uittredepunt, dat op {length:.1f} m ligt.</translation>
    </message>
    <message>
      <source>A study is one GeoPackage with your crossings, their zones, craters and walls.</source>
      <translation>Een studie is één GeoPackage met uw kruisingen en hun zones, erosiekraters en vervangende waterkeringen.</translation>
    </message>
    <message>
      <source>A toe is not certain, and the zone may reach so far that this check fails. Give the toes.</source>
      <translation>Een teen is onzeker, en de zone kan zo ver reiken dat deze toets niet voldoet. Geef de tenen op.</translation>
    </message>
    <message>
      <source>A toe or the crest is doubtful.</source>
      <translation>Een teen of de kruin is onzeker.</translation>
    </message>
    <message>
      <source>A toe was not found in the terrain. Drag it to its place in the section, or type it.</source>
      <translation>Een teen is niet gevonden in het hoogtemodel. Sleep die in het profiel naar de juiste plaats, of vul de afstand in.</translation>
    </message>
    <message>
      <source>A unity check above 1 fails. Reproduced: the method gives the numbers that its source prints. Derived: it goes beyond that source, and no published calculation confirms its numbers.</source>
      <translation>Een unity check (UC) boven 1 voldoet niet. Gereproduceerd: de methode geeft de getallen die in de bron staan. Afgeleid: de methode gaat verder dan die bron, en geen gepubliceerde berekening bevestigt de getallen.</translation>
    </message>
    <message>
      <source>A wall of {wall} mm does not fit SDR {sdr} at a diameter of {diameter} mm. Correct one of them.</source>
      <translation>Een wand van {wall} mm past niet bij SDR {sdr} en een diameter van {diameter} mm. Corrigeer een van de waarden.</translation>
    </message>
    <message>
      <source>A wall of {wall} mm does not fit: it must be thinner than the radius, {radius} mm.</source>
      <translation>Een wand van {wall} mm past niet: die moet dunner zijn dan de straal, {radius} mm.</translation>
    </message>
    <message>
      <source>A wall of {wall} mm leaves no bore in a pipe of {diameter} mm. Check both and their units.</source>
      <translation>Een wand van {wall} mm laat geen doorlaat over in een leiding van {diameter} mm. Controleer beide waarden en hun eenheden.</translation>
    </message>
    <message>
      <source>AHN terrain</source>
      <translation>AHN-maaiveld</translation>
    </message>
    <message>
      <source>Above 1 only in an elbow.</source>
      <translation>Alleen in een bocht groter dan 1.</translation>
    </message>
    <message>
      <source>Above the atmosphere, surges included. Never assumed.</source>
      <translation>Overdruk, inclusief waterslag. Wordt nooit aangenomen.</translation>
    </message>
    <message>
      <source>Accept the estimated gas crater</source>
      <translation>Geschatte gaskrater aanvaarden</translation>
    </message>
    <message>
      <source>Add row</source>
      <translation>Rij toevoegen</translation>
    </message>
    <message>
      <source>Add to study</source>
      <translation>Opslaan in studie</translation>
    </message>
    <message>
      <source>Address</source>
      <translation>Adres</translation>
    </message>
    <message>
      <source>Addresses of the open data</source>
      <translation>Adressen van de open data</translation>
    </message>
    <message>
      <source>Addresses…</source>
      <translation>Adressen…</translation>
    </message>
    <message>
      <source>Adds to the dike's height and to the cover under the crest.</source>
      <translation>Komt bij de dijkhoogte en bij de dekking onder de kruin.</translation>
    </message>
    <message>
      <source>Adjoining line</source>
      <translation>Aansluitende veldstrekking</translation>
    </message>
    <message>
      <source>Advice</source>
      <translation>Advies</translation>
    </message>
    <message>
      <source>Advice on {name}</source>
      <translation>Advies over {name}</translation>
    </message>
    <message>
      <source>Advice takes hundreds of calculations, so the extended calculation has none.</source>
      <translation>Advies vraagt honderden berekeningen; bij de uitgebreide berekening is er daarom geen advies.</translation>
    </message>
    <message>
      <source>After a change of the rules, the whole stretch is classed by its nearest point.</source>
      <translation>Na een wijziging van de regels is de hele strekking ingedeeld naar het dichtstbijzijnde punt.</translation>
    </message>
    <message>
      <source>All codes and words in the chosen fields are recognised.</source>
      <translation>Alle codes en woorden in de gekozen velden zijn herkend.</translation>
    </message>
    <message>
      <source>All crossings</source>
      <translation>Alle kruisingen</translation>
    </message>
    <message>
      <source>All crossings are being checked. Wait for that, or cancel it, and then save.</source>
      <translation>Alle kruisingen worden nu getoetst. Wacht daarop of annuleer het, en sla daarna op.</translation>
    </message>
    <message>
      <source>All dikes ({count})</source>
      <translation>Alle dijken ({count})</translation>
    </message>
    <message>
      <source>Allowed</source>
      <translation>Toelaatbaar</translation>
    </message>
    <message>
      <source>Allowed combined stress</source>
      <translation>Toelaatbare gecombineerde spanning</translation>
    </message>
    <message>
      <source>Allowed deflection</source>
      <translation>Toelaatbare deflectie</translation>
    </message>
    <message>
      <source>Allowed height of water above the pipe</source>
      <translation>Toelaatbare waterhoogte boven de leiding</translation>
    </message>
    <message>
      <source>Allowed joint rotation</source>
      <translation>Toelaatbare hoekverdraaiing</translation>
    </message>
    <message>
      <source>Allowed mud pressure</source>
      <translation>Toelaatbare boorspoeldruk</translation>
    </message>
    <message>
      <source>Allowed outer pressure, long term</source>
      <translation>Toelaatbare uitwendige druk, lange duur</translation>
    </message>
    <message>
      <source>Allowed outer pressure, short term</source>
      <translation>Toelaatbare uitwendige druk, korte duur</translation>
    </message>
    <message>
      <source>Allowed pull-out of a joint</source>
      <translation>Toelaatbare uittrekking van een verbinding</translation>
    </message>
    <message>
      <source>Allowed radius of the plastic zone</source>
      <translation>Toelaatbare straal van de plastische zone</translation>
    </message>
    <message>
      <source>Allowed rotation of a joint</source>
      <translation>Toelaatbare hoekverdraaiing van een verbinding</translation>
    </message>
    <message>
      <source>Allowed stress</source>
      <translation>Toelaatbare spanning</translation>
    </message>
    <message>
      <source>Allowed stress for gas</source>
      <translation>Toelaatbare spanning voor gas</translation>
    </message>
    <message>
      <source>Allowed stress in the pull-back</source>
      <translation>Toelaatbare spanning bij intrekken</translation>
    </message>
    <message>
      <source>Allowed stress in the test</source>
      <translation>Toelaatbare spanning bij de beproeving</translation>
    </message>
    <message>
      <source>Allowed stress when idle</source>
      <translation>Toelaatbare spanning buiten bedrijf</translation>
    </message>
    <message>
      <source>Along the pipe from the dike line. It follows from the map, or from the dike's size.</source>
      <translation>Langs de leiding vanaf de dijklijn. Volgt uit de kaart of uit de afmetingen van de dijk.</translation>
    </message>
    <message>
      <source>Along the pipe from the dike line. The beam goes on for 250 m at each end.</source>
      <translation>Langs de leiding vanaf de dijklijn. De ligger loopt aan elk einde 250 m door.</translation>
    </message>
    <message>
      <source>Along the pipe in plan, from its first point.</source>
      <translation>Langs de leiding in bovenaanzicht, vanaf het eerste punt.</translation>
    </message>
    <message>
      <source>Along the pipe, from the dike line (m)</source>
      <translation>Langs de leiding, vanaf de dijklijn (m)</translation>
    </message>
    <message>
      <source>Along the pipe, m</source>
      <translation>Langs de leiding, m</translation>
    </message>
    <message>
      <source>Along the pipe. Tells which segment the section lies in, and how far the mud flows back.</source>
      <translation>Langs de leiding. Bepaalt in welk segment de doorsnede ligt en hoe ver de boorvloeistof terugstroomt.</translation>
    </message>
    <message>
      <source>Along the pipe. Typed segments and sections stand instead of a plan line.</source>
      <translation>Langs de leiding. Ingevoerde segmenten en doorsneden komen in de plaats van een tracé.</translation>
    </message>
    <message>
      <source>Also missing: {labels}.</source>
      <translation>Ook ontbreekt: {labels}.</translation>
    </message>
    <message>
      <source>Also not assessed</source>
      <translation>Ook niet beoordeeld</translation>
    </message>
    <message>
      <source>Also where a layer or a correction has a value</source>
      <translation>Ook waar een laag of een correctie al een waarde geeft</translation>
    </message>
    <message>
      <source>An arc is drawn as straight lines through its points.</source>
      <translation>Een boog is getekend als rechte lijnen door de punten.</translation>
    </message>
    <message>
      <source>An arc's radius must be more than half the wall thickness.</source>
      <translation>De straal van een boog moet groter zijn dan de halve wanddikte.</translation>
    </message>
    <message>
      <source>An end of the bore, or too little mud margin, lies within reach of the estimated gas crater, which may be far too large for a deep pipe. Give the crater from the norm.</source>
      <translation>Een in- of uittredepunt, of een te kleine marge op de boorspoeldruk, ligt binnen het bereik van de geschatte gaskrater, die voor een diepe leiding veel te groot kan zijn. Geef de krater volgens de norm op.</translation>
    </message>
    <message>
      <source>An existing pipe gets a stress and a probability of failure, so it has no verdict to reach. For advice on a design, choose how the pipe is installed.</source>
      <translation>Een bestaande leiding krijgt een spanning en een faalkans, geen oordeel. Kies de aanlegmethode voor advies over een ontwerp.</translation>
    </message>
    <message>
      <source>An existing pipe gets its stress calculated, but no design check.</source>
      <translation>Van een bestaande leiding wordt de spanning berekend; er is geen ontwerptoets.</translation>
    </message>
    <message>
      <source>An existing pipe gets no NEN design check: its stress is {utilisation:.2f} times its strength, and its probability of failure is about {percent}%.</source>
      <translation>Een bestaande leiding krijgt geen NEN-ontwerptoets: de spanning is {utilisation:.2f} maal de sterkte en de faalkans is ongeveer {percent}%.</translation>
    </message>
    <message>
      <source>An existing pipe gets no NEN design check: its stress is {utilisation:.2f} times its strength, and its probability of failure is less than {percent}%.</source>
      <translation>Een bestaande leiding krijgt geen NEN-ontwerptoets: de spanning is {utilisation:.2f} maal de sterkte en de faalkans is minder dan {percent}%.</translation>
    </message>
    <message>
      <source>An existing pipe gets no NEN design check: its stress is {utilisation:.2f} times its strength, and its probability of failure is more than {percent}%.</source>
      <translation>Een bestaande leiding krijgt geen NEN-ontwerptoets: de spanning is {utilisation:.2f} maal de sterkte en de faalkans is meer dan {percent}%.</translation>
    </message>
    <message>
      <source>An existing pipe gets no NEN design check: its stress is {utilisation:.2f} times its strength.</source>
      <translation>Een bestaande leiding krijgt geen NEN-ontwerptoets: de spanning is {utilisation:.2f} maal de sterkte.</translation>
    </message>
    <message>
      <source>An existing pipe's probability of failure, to rank pipes by. It is no design check.</source>
      <translation>De faalkans van een bestaande leiding, om leidingen te rangschikken. Dit is geen ontwerptoets.</translation>
    </message>
    <message>
      <source>An existing pipe's stress over its strength, without safety factors. It is no design check.</source>
      <translation>De spanning in een bestaande leiding gedeeld door de sterkte, zonder veiligheidsfactoren. Dit is geen ontwerptoets.</translation>
    </message>
    <message>
      <source>And at most</source>
      <translation>En ten hoogste</translation>
    </message>
    <message>
      <source>Angle of the bend</source>
      <translation>Bochthoek</translation>
    </message>
    <message>
      <source>Angle, °</source>
      <translation>Hoek, °</translation>
    </message>
    <message>
      <source>Another bore passes near this one, and its level there is not known.</source>
      <translation>Vlak bij deze boring ligt een andere, waarvan het niveau daar onbekend is.</translation>
    </message>
    <message>
      <source>Another dike lies near the bore, and its size is not known. Give its 4H zone.</source>
      <translation>Bij de boring ligt een andere dijk, waarvan de afmetingen niet bekend zijn. Geef de 4H-zone op.</translation>
    </message>
    <message>
      <source>Answer</source>
      <translation>Antwoord</translation>
    </message>
    <message>
      <source>Answer a question</source>
      <translation>Een vraag beantwoorden</translation>
    </message>
    <message>
      <source>Answer…</source>
      <translation>Beantwoorden…</translation>
    </message>
    <message>
      <source>Applicant</source>
      <translation>Aanvrager</translation>
    </message>
    <message>
      <source>Apply</source>
      <translation>Toepassen</translation>
    </message>
    <message>
      <source>Apply the pipe and the design in {file} to {name}, in place of your corrections, or open the case on its own?</source>
      <translation>Wilt u de leiding en het ontwerp uit {file} toepassen op {name}, in plaats van uw correcties, of het rekengeval los openen?</translation>
    </message>
    <message>
      <source>Arching is only calculated along a plan line. Typed sections take the full load.</source>
      <translation>Gewelfwerking wordt alleen langs een tracé berekend. Ingevoerde doorsneden krijgen de volle belasting.</translation>
    </message>
    <message>
      <source>Arching of the soil</source>
      <translation>Gewelfwerking</translation>
    </message>
    <message>
      <source>Area</source>
      <translation>Gebied</translation>
    </message>
    <message>
      <source>Area (m²)</source>
      <translation>Oppervlakte (m²)</translation>
    </message>
    <message>
      <source>Area of the wall</source>
      <translation>Oppervlakte van de wanddoorsnede</translation>
    </message>
    <message>
      <source>As a share of the diameter, before the importance factor.</source>
      <translation>Als deel van de diameter, zonder de importantiefactor.</translation>
    </message>
    <message>
      <source>As estimated for gas.</source>
      <translation>Zoals geschat voor gas.</translation>
    </message>
    <message>
      <source>As given, or else 0.</source>
      <translation>Zoals opgegeven, of anders 0.</translation>
    </message>
    <message>
      <source>As given, or else from the arching of the soil, plus 1 kN/m².</source>
      <translation>Zoals opgegeven, of anders uit de gewelfwerking, plus 1 kN/m².</translation>
    </message>
    <message>
      <source>As given.</source>
      <translation>Zoals opgegeven.</translation>
    </message>
    <message>
      <source>As printed for λL = 20.9.</source>
      <translation>Zoals gepubliceerd voor λL = 20,9.</translation>
    </message>
    <message>
      <source>As these publications cite them. They are not checked against the norm's own text.</source>
      <translation>Zoals deze publicaties ze aanhalen. Ze zijn niet nagekeken in de tekst van de norm zelf.</translation>
    </message>
    <message>
      <source>As where it ends at a bore's entry or exit. The usual screens then meet the relative check.</source>
      <translation>Zoals waar de kwelweg eindigt bij het in- of uittredepunt van een boring. De gebruikelijke kwelschermen volstaan dan voor de relatieve toets.</translation>
    </message>
    <message>
      <source>As {shape}; the load cases take {factor} times this.</source>
      <translation>Als {shape}; de belastinggevallen nemen dit {factor} maal.</translation>
    </message>
    <message>
      <source>Asbestos cement</source>
      <translation>Asbestcement</translation>
    </message>
    <message>
      <source>Ask</source>
      <translation>Navragen</translation>
    </message>
    <message>
      <source>Ask {who} for the {what}.</source>
      <translation>Vraag {who} naar: {what}.</translation>
    </message>
    <message>
      <source>Assume: {label}</source>
      <translation>Aanname: {label}</translation>
    </message>
    <message>
      <source>Assumed</source>
      <translation>Aangenomen</translation>
    </message>
    <message>
      <source>Assumptions</source>
      <translation>Aannames</translation>
    </message>
    <message>
      <source>Assumptions that could change the verdict</source>
      <translation>Aannames die het oordeel kunnen veranderen</translation>
    </message>
    <message>
      <source>At a stress of 100 kPa. Gives the allowed mud pressure and the bedding constant.</source>
      <translation>Bij een spanning van 100 kPa. Bepaalt de toelaatbare boorspoeldruk en de beddingsconstante.</translation>
    </message>
    <message>
      <source>At a stress of 100 kPa. It gives no bedding constant for a laid or jacked pipe.</source>
      <translation>Bij een spanning van 100 kPa. Voor een gelegde of geperste leiding volgt hieruit geen beddingsconstante.</translation>
    </message>
    <message>
      <source>At the axis, from the groundwater or the head in the layer.</source>
      <translation>Op de hartlijn, uit de grondwaterstand of de stijghoogte in de laag.</translation>
    </message>
    <message>
      <source>At the cover that governs.</source>
      <translation>Bij de maatgevende dekking.</translation>
    </message>
    <message>
      <source>At the pipe's top, read from the norm's graph. Replaces the traffic model.</source>
      <translation>Op de bovenkant van de leiding, afgelezen uit de grafiek in de norm. Vervangt het verkeersmodel.</translation>
    </message>
    <message>
      <source>At the pipe's top. Along a plan line it counts where it exceeds the model.</source>
      <translation>Op de bovenkant van de leiding. Langs een tracé telt deze waarde waar die hoger is dan het model.</translation>
    </message>
    <message>
      <source>At the pit where the laid pipe begins. Else that of a level pipe beside the dike, and 1 m or more.</source>
      <translation>Bij de kuip waar de gelegde leiding begint. Anders die van een horizontale leiding naast de dijk, en minstens 1 m.</translation>
    </message>
    <message>
      <source>At the {part}, groundwater lies below the pipe for the loads, and at ground level for implosion and uplift.</source>
      <translation>Het grondwater ({part}) staat voor de belastingen onder de leiding, en voor implosie en opdrijven op maaiveld.</translation>
    </message>
    <message>
      <source>At worst it fails on {check}, but that turns on what is not known.</source>
      <translation>In het ongunstigste geval voldoet {check} niet, maar dat hangt af van wat onbekend is.</translation>
    </message>
    <message>
      <source>At, m</source>
      <translation>Afstand, m</translation>
    </message>
    <message>
      <source>Author</source>
      <translation>Opsteller</translation>
    </message>
    <message>
      <source>Axial behaviour is checked elsewhere</source>
      <translation>Langsrichting is elders getoetst</translation>
    </message>
    <message>
      <source>Axial behaviour of the corrugated pipe</source>
      <translation>Langsrichting van de gegolfde leiding</translation>
    </message>
    <message>
      <source>Axial bending stress with its factor</source>
      <translation>Buigspanning in langsrichting met factor</translation>
    </message>
    <message>
      <source>Axial force in the wall</source>
      <translation>Normaalkracht in de wand</translation>
    </message>
    <message>
      <source>Axial force, kN</source>
      <translation>Normaalkracht, kN</translation>
    </message>
    <message>
      <source>Axial stress</source>
      <translation>Langsspanning</translation>
    </message>
    <message>
      <source>Axial stress from settlement</source>
      <translation>Langsspanning door zetting</translation>
    </message>
    <message>
      <source>Axial stress from traffic</source>
      <translation>Langsspanning door verkeer</translation>
    </message>
    <message>
      <source>Axis, m NAP</source>
      <translation>Hartlijn, m NAP</translation>
    </message>
    <message>
      <source>BRO soundings</source>
      <translation>BRO-sonderingen</translation>
    </message>
    <message>
      <source>Back through the hole, before losses. Else that of the Flexwell report, or less in a narrow hole.</source>
      <translation>Terug door het boorgat, vóór verliezen. Anders dat van het Flexwell-rapport, of minder in een nauw boorgat.</translation>
    </message>
    <message>
      <source>Backfill modulus</source>
      <translation>E-modulus sleufaanvulling</translation>
    </message>
    <message>
      <source>Backfill settling</source>
      <translation>Klink sleufaanvulling</translation>
    </message>
    <message>
      <source>Balance with the pore pressure</source>
      <translation>Evenwicht met de waterspanning</translation>
    </message>
    <message>
      <source>Ballast</source>
      <translation>Ballast</translation>
    </message>
    <message>
      <source>Bearing</source>
      <translation>Draagvermogen</translation>
    </message>
    <message>
      <source>Bearing capacity</source>
      <translation>Draagvermogen</translation>
    </message>
    <message>
      <source>Bearing capacity under the pipe</source>
      <translation>Evenwichtsdraagvermogen onder de leiding</translation>
    </message>
    <message>
      <source>Bearing factor for overburden</source>
      <translation>Draagkrachtfactor voor bovenbelasting</translation>
    </message>
    <message>
      <source>Bearing factor for the cover</source>
      <translation>Draagkrachtfactor voor de dekking</translation>
    </message>
    <message>
      <source>Bearing factor for the soil's weight</source>
      <translation>Draagkrachtfactor voor het grondgewicht</translation>
    </message>
    <message>
      <source>Bearing factor for weight</source>
      <translation>Draagkrachtfactor voor gewicht</translation>
    </message>
    <message>
      <source>Bed level in gaps of the terrain</source>
      <translation>Bodemhoogte in gaten van het hoogtemodel</translation>
    </message>
    <message>
      <source>Bed level of the water</source>
      <translation>Bodemhoogte van het water</translation>
    </message>
    <message>
      <source>Bedding constant</source>
      <translation>Beddingsconstante</translation>
    </message>
    <message>
      <source>Bedding constant from elsewhere</source>
      <translation>Elders bepaalde beddingsconstante</translation>
    </message>
    <message>
      <source>Bedding constant of the bend</source>
      <translation>Beddingsconstante in de bocht</translation>
    </message>
    <message>
      <source>Below the land beside the dike; in a case without a map, below the ground above the pipe. Negative for water that stands on the ground.</source>
      <translation>Onder het maaiveld naast de dijk; in een berekening zonder kaart onder het maaiveld boven de leiding. Negatief voor water op het maaiveld.</translation>
    </message>
    <message>
      <source>Bend</source>
      <translation>Knikpunt</translation>
    </message>
    <message>
      <source>Bending stress along the pipe</source>
      <translation>Buigspanning in langsrichting</translation>
    </message>
    <message>
      <source>Bending stress from settlement</source>
      <translation>Buigspanning door zetting</translation>
    </message>
    <message>
      <source>Bending stress from the curve</source>
      <translation>Buigspanning door de kromming</translation>
    </message>
    <message>
      <source>Bending stress in the ring</source>
      <translation>Buigspanning in omtreksrichting</translation>
    </message>
    <message>
      <source>Between</source>
      <translation>Tussen</translation>
    </message>
    <message>
      <source>Between the design water levels on the two sides of the dike. Else the result says up to which head the design holds.</source>
      <translation>Tussen de maatgevende waterstanden aan weerszijden van de dijk. Anders meldt het resultaat tot welk verval het ontwerp voldoet.</translation>
    </message>
    <message>
      <source>Between the jacked and the laid part, at the pit, after laying.</source>
      <translation>Tussen het geperste en het gelegde deel, bij de kuip, na de aanleg.</translation>
    </message>
    <message>
      <source>Between the pipe and the dike line; 90° is square.</source>
      <translation>Tussen de leiding en de dijklijn; 90° is haaks.</translation>
    </message>
    <message>
      <source>Between the two axes at that station. Empty where they cross.</source>
      <translation>Tussen de twee hartlijnen bij die metrering. Leeg als ze elkaar kruisen.</translation>
    </message>
    <message>
      <source>Between the two ends of the path.</source>
      <translation>Tussen de twee uiteinden van de kwelweg.</translation>
    </message>
    <message>
      <source>Body of the dike</source>
      <translation>Dijklichaam</translation>
    </message>
    <message>
      <source>Bore line</source>
      <translation>Boorlijn</translation>
    </message>
    <message>
      <source>Borehole</source>
      <translation>Grondboring</translation>
    </message>
    <message>
      <source>Both published calculations take 1.4, for a single pipe in a stable hole.</source>
      <translation>Beide gepubliceerde berekeningen gebruiken 1,4, voor één leiding in een stabiel boorgat.</translation>
    </message>
    <message>
      <source>Both sides counted, the zone is known along {known:.0f} m, bridged along {bridged:.0f} m, and not assessed along {unknown:.0f} m.</source>
      <translation>Over beide zijden samen is de zone bekend langs {known:.0f} m, overbrugd langs {bridged:.0f} m en niet beoordeeld langs {unknown:.0f} m.</translation>
    </message>
    <message>
      <source>Bottom of the layer</source>
      <translation>Onderkant van de laag</translation>
    </message>
    <message>
      <source>Bridged gap</source>
      <translation>Overbrugd gat</translation>
    </message>
    <message>
      <source>Build a replacement wall of at least {length:.2f} m along the dike, centred on the pipe.</source>
      <translation>Breng een vervangende waterkering aan over minstens {length:.2f} m langs de dijk, gecentreerd op de leiding.</translation>
    </message>
    <message>
      <source>Build a replacement wall; its length is not determined.</source>
      <translation>Breng een vervangende waterkering aan; de lengte is niet bepaald.</translation>
    </message>
    <message>
      <source>Buoyancy</source>
      <translation>Opwaartse kracht</translation>
    </message>
    <message>
      <source>By outlook: {counts}.</source>
      <translation>Naar vooruitzicht: {counts}.</translation>
    </message>
    <message>
      <source>By which the segment turns. Else its length over its radius.</source>
      <translation>De hoek waarover het segment draait. Anders de lengte gedeeld door de straal.</translation>
    </message>
    <message>
      <source>Calculating…</source>
      <translation>Bezig met rekenen…</translation>
    </message>
    <message>
      <source>Calculation</source>
      <translation>Berekening</translation>
    </message>
    <message>
      <source>Calculation report</source>
      <translation>Berekeningsrapport</translation>
    </message>
    <message>
      <source>Calculation report to {edition}. The method follows published calculations, and not the text of the norm: have an engineer review the result.</source>
      <translation>Berekeningsrapport volgens {edition}. De methode volgt gepubliceerde berekeningen, niet de tekst van de norm: laat het resultaat door een ingenieur controleren.</translation>
    </message>
    <message>
      <source>Calculation report…</source>
      <translation>Berekeningsrapport…</translation>
    </message>
    <message>
      <source>Cancel</source>
      <translation>Annuleren</translation>
    </message>
    <message>
      <source>Cancelled. Nothing was written.</source>
      <translation>Geannuleerd. Er is niets geschreven.</translation>
    </message>
    <message>
      <source>Cancelled. The output is not complete; do not use it.</source>
      <translation>Geannuleerd. De uitvoer is onvolledig; gebruik die niet.</translation>
    </message>
    <message>
      <source>Case</source>
      <translation>Rekengeval</translation>
    </message>
    <message>
      <source>Case (JSON)</source>
      <translation>Rekengeval (JSON)</translation>
    </message>
    <message>
      <source>Case files</source>
      <translation>Rekengevallen</translation>
    </message>
    <message>
      <source>Case files (*.json)</source>
      <translation>Rekengevallen (*.json)</translation>
    </message>
    <message>
      <source>Case number</source>
      <translation>Zaaknummer</translation>
    </message>
    <message>
      <source>Centroid of the crest</source>
      <translation>Zwaartepunt van de golftop</translation>
    </message>
    <message>
      <source>Centroid of the trough</source>
      <translation>Zwaartepunt van het golfdal</translation>
    </message>
    <message>
      <source>Chainage</source>
      <translation>Metrering</translation>
    </message>
    <message>
      <source>Chainage along the dike (m)</source>
      <translation>Metrering langs de dijk (m)</translation>
    </message>
    <message>
      <source>Change</source>
      <translation>Wijzigen</translation>
    </message>
    <message>
      <source>Chart of the z-jump method</source>
      <translation>Grafiek van de z-sprongmethode</translation>
    </message>
    <message>
      <source>Check</source>
      <translation>Toets</translation>
    </message>
    <message>
      <source>Check a crossing</source>
      <translation>Kruising toetsen</translation>
    </message>
    <message>
      <source>Check all crossings</source>
      <translation>Alle kruisingen toetsen</translation>
    </message>
    <message>
      <source>Check all crossings…</source>
      <translation>Alles toetsen…</translation>
    </message>
    <message>
      <source>Check crossings</source>
      <translation>Kruisingen toetsen</translation>
    </message>
    <message>
      <source>Checked by</source>
      <translation>Gecontroleerd door</translation>
    </message>
    <message>
      <source>Checks</source>
      <translation>Toetsen</translation>
    </message>
    <message>
      <source>Checks every pipe against every dike. What you corrected by hand is kept.</source>
      <translation>Toetst elke leiding bij elke dijk. Uw eigen correcties blijven behouden.</translation>
    </message>
    <message>
      <source>Checks that fail</source>
      <translation>Toetsen die niet voldoen</translation>
    </message>
    <message>
      <source>Choice between k-jump and z-jump</source>
      <translation>Keuze tussen k-sprong en z-sprong</translation>
    </message>
    <message>
      <source>Choose a GEF or BRO file, or a folder that has .gef or .xml files.</source>
      <translation>Kies een GEF- of BRO-bestand, of een map met .gef- of .xml-bestanden.</translation>
    </message>
    <message>
      <source>Choose a file for the study</source>
      <translation>Kies een bestand voor de studie</translation>
    </message>
    <message>
      <source>Choose a folder for the requests</source>
      <translation>Kies een map voor de verzoeken</translation>
    </message>
    <message>
      <source>Choose a layer of dike lines first, or save a crossing of your drawn dike.</source>
      <translation>Kies eerst een laag met dijklijnen, of sla een kruising van de getekende dijk op.</translation>
    </message>
    <message>
      <source>Choose a layer of pipes first, and one of dike lines or draw a dike.</source>
      <translation>Kies eerst een laag met leidingen, en kies een laag met dijklijnen of teken een dijk.</translation>
    </message>
    <message>
      <source>Choose at least one of these to export: {names}.</source>
      <translation>Kies wat u wilt exporteren: {names}.</translation>
    </message>
    <message>
      <source>Choose the folder of the study, to keep the data in</source>
      <translation>Kies de map van de studie, om de gegevens in te bewaren</translation>
    </message>
    <message>
      <source>Choose where the file's new folder goes</source>
      <translation>Kies waar de nieuwe dossiermap komt</translation>
    </message>
    <message>
      <source>Choose your layers or get open data below, or draw a pipe and a dike above.</source>
      <translation>Kies hieronder uw lagen of haal open data op, of teken hierboven een leiding en een dijk.</translation>
    </message>
    <message>
      <source>Cited by</source>
      <translation>Aangehaald in</translation>
    </message>
    <message>
      <source>Clause</source>
      <translation>Artikel</translation>
    </message>
    <message>
      <source>Clauses of the norm</source>
      <translation>Normartikelen</translation>
    </message>
    <message>
      <source>Clay</source>
      <translation>Klei</translation>
    </message>
    <message>
      <source>Clay, medium stiff</source>
      <translation>Klei, matig vast</translation>
    </message>
    <message>
      <source>Clay, soft</source>
      <translation>Klei, slap</translation>
    </message>
    <message>
      <source>Clay, stiff</source>
      <translation>Klei, vast</translation>
    </message>
    <message>
      <source>Clear</source>
      <translation>In orde</translation>
    </message>
    <message>
      <source>Clear an address to leave that service out. The dike lines are always needed.</source>
      <translation>Maak een adres leeg om die service over te slaan. De dijklijnen zijn altijd nodig.</translation>
    </message>
    <message>
      <source>Clear of the zone</source>
      <translation>Buiten de zone</translation>
    </message>
    <message>
      <source>Clearance from the 4H zone (m)</source>
      <translation>Afstand tot de 4H-zone (m)</translation>
    </message>
    <message>
      <source>Clearance to another bore</source>
      <translation>Afstand tot een andere boring</translation>
    </message>
    <message>
      <source>Clearance to other pipes</source>
      <translation>Afstand tot andere leidingen</translation>
    </message>
    <message>
      <source>Click a pipe on the map, near where it crosses the dike.</source>
      <translation>Klik op de kaart op een leiding, dicht bij de kruising met de dijk.</translation>
    </message>
    <message>
      <source>Click a pipe where it crosses a dike, or click a crossing that was checked before.</source>
      <translation>Klik op een leiding waar die een dijk kruist, of op een eerder getoetste kruising.</translation>
    </message>
    <message>
      <source>Click the dike line on the map.</source>
      <translation>Klik op de kaart op de dijklijn.</translation>
    </message>
    <message>
      <source>Click the dike line, if it is not found by itself.</source>
      <translation>Klik op de dijklijn als die niet vanzelf wordt gevonden.</translation>
    </message>
    <message>
      <source>Click to add a point, right-click to finish. Backspace takes a point back, and Escape the line.</source>
      <translation>Klik om een punt toe te voegen, klik rechts om af te sluiten. Backspace wist een punt, Escape de lijn.</translation>
    </message>
    <message>
      <source>Close</source>
      <translation>Sluiten</translation>
    </message>
    <message>
      <source>Close this crossing</source>
      <translation>Deze kruising sluiten</translation>
    </message>
    <message>
      <source>Code (do not change)</source>
      <translation>Code (niet wijzigen)</translation>
    </message>
    <message>
      <source>Coefficient of variation</source>
      <translation>Variatiecoëfficiënt</translation>
    </message>
    <message>
      <source>Cohesion</source>
      <translation>Cohesie</translation>
    </message>
    <message>
      <source>Colour by</source>
      <translation>Kleuren op</translation>
    </message>
    <message>
      <source>Combined stress</source>
      <translation>Gecombineerde spanning</translation>
    </message>
    <message>
      <source>Combined stress in use</source>
      <translation>Gecombineerde spanning in de gebruiksfase</translation>
    </message>
    <message>
      <source>Combined stress with pressure</source>
      <translation>Gecombineerde spanning met druk</translation>
    </message>
    <message>
      <source>Combined stress without pressure</source>
      <translation>Gecombineerde spanning zonder druk</translation>
    </message>
    <message>
      <source>Concrete</source>
      <translation>Beton</translation>
    </message>
    <message>
      <source>Condition and joints</source>
      <translation>Conditie en verbindingen</translation>
    </message>
    <message>
      <source>Confidence in the toes</source>
      <translation>Betrouwbaarheid van de teen</translation>
    </message>
    <message>
      <source>Confirms that bending, pulling, temperature and pressure along the pipe are within the maker's limits.</source>
      <translation>Bevestigt dat buiging, trek, temperatuur en druk in langsrichting binnen de grenzen van de fabrikant blijven.</translation>
    </message>
    <message>
      <source>Confirms that the other pipes that join this one inside the zone have been checked on their own.</source>
      <translation>Bevestigt dat de andere leidingen die binnen de zone aansluiten afzonderlijk zijn getoetst.</translation>
    </message>
    <message>
      <source>Connected pipe</source>
      <translation>Aangesloten leiding</translation>
    </message>
    <message>
      <source>Connected pipe {names} lies in the zone, and is checked too.</source>
      <translation>Aangesloten leiding {names} ligt in de zone, en is ook getoetst.</translation>
    </message>
    <message>
      <source>Connected pipe {names}: {text}</source>
      <translation>Aangesloten leiding {names}: {text}</translation>
    </message>
    <message>
      <source>Construction settlement</source>
      <translation>Uitvoeringszakkingverschil</translation>
    </message>
    <message>
      <source>Coordinate system</source>
      <translation>Coördinatensysteem</translation>
    </message>
    <message>
      <source>Correct the inputs that are marked first: a case file holds usable values only.</source>
      <translation>Corrigeer eerst de gemarkeerde invoer: een rekengeval bevat alleen bruikbare waarden.</translation>
    </message>
    <message>
      <source>Correct the inputs that are marked, and the advice follows.</source>
      <translation>Corrigeer de gemarkeerde invoer; dan volgt het advies.</translation>
    </message>
    <message>
      <source>Corrugated</source>
      <translation>Gegolfd</translation>
    </message>
    <message>
      <source>Corrugated wall</source>
      <translation>Gegolfde wand</translation>
    </message>
    <message>
      <source>Cover</source>
      <translation>Dekking</translation>
    </message>
    <message>
      <source>Cover above the groundwater</source>
      <translation>Dekking boven het grondwater</translation>
    </message>
    <message>
      <source>Cover after the raise</source>
      <translation>Dekking na ophoging</translation>
    </message>
    <message>
      <source>Cover and loads</source>
      <translation>Dekking en belastingen</translation>
    </message>
    <message>
      <source>Cover and settlement</source>
      <translation>Dekking en zetting</translation>
    </message>
    <message>
      <source>Cover below the groundwater</source>
      <translation>Dekking onder het grondwater</translation>
    </message>
    <message>
      <source>Cover beside the dike</source>
      <translation>Dekking naast de dijk</translation>
    </message>
    <message>
      <source>Cover in the pipe layer</source>
      <translation>Dekking in de leidinglaag</translation>
    </message>
    <message>
      <source>Cover of a bore under the dike</source>
      <translation>Dekking van een boring onder de dijk</translation>
    </message>
    <message>
      <source>Cover of the bore under the land</source>
      <translation>Dekking van de boring onder het maaiveld</translation>
    </message>
    <message>
      <source>Cover of the section</source>
      <translation>Dekking in de doorsnede</translation>
    </message>
    <message>
      <source>Cover under the dike</source>
      <translation>Dekking onder de dijk</translation>
    </message>
    <message>
      <source>Cover, entry and exit</source>
      <translation>Dekking, in- en uittredepunt</translation>
    </message>
    <message>
      <source>Cover, m</source>
      <translation>Dekking, m</translation>
    </message>
    <message>
      <source>Cover: {cover} m, the network's standard.</source>
      <translation>Dekking: {cover} m, de standaard van het net.</translation>
    </message>
    <message>
      <source>Cover: {cover} m.</source>
      <translation>Dekking: {cover} m.</translation>
    </message>
    <message>
      <source>Crater</source>
      <translation>Krater</translation>
    </message>
    <message>
      <source>Crater depth (m)</source>
      <translation>Kraterdiepte (m)</translation>
    </message>
    <message>
      <source>Crater half length (m)</source>
      <translation>Halve kraterlengte (m)</translation>
    </message>
    <message>
      <source>Crater half width (m)</source>
      <translation>Halve kraterbreedte (m)</translation>
    </message>
    <message>
      <source>Crater half width at most (m)</source>
      <translation>Halve kraterbreedte ten hoogste (m)</translation>
    </message>
    <message>
      <source>Crater half width of a gas pipe</source>
      <translation>Halve kraterbreedte bij gas</translation>
    </message>
    <message>
      <source>Crater half width: {width:.1f} m.</source>
      <translation>Halve kraterbreedte: {width:.1f} m.</translation>
    </message>
    <message>
      <source>Crater, half length</source>
      <translation>Halve kraterlengte</translation>
    </message>
    <message>
      <source>Crater, half width</source>
      <translation>Halve kraterbreedte</translation>
    </message>
    <message>
      <source>Credits the soil beside the pipe with lowering the ring's moment. Off unless asked for.</source>
      <translation>Laat de grond naast de leiding het omtreksmoment verlagen. Staat standaard uit.</translation>
    </message>
    <message>
      <source>Creep factor</source>
      <translation>Kwelwegfactor</translation>
    </message>
    <message>
      <source>Crest</source>
      <translation>Kruin</translation>
    </message>
    <message>
      <source>Crest above the land, for both sides. Needed without terrain; 0 for a dike merged into the land.</source>
      <translation>Kruin boven het maaiveld, voor beide zijden. Nodig zonder hoogtemodel; 0 voor een verheelde dijk.</translation>
    </message>
    <message>
      <source>Crest level</source>
      <translation>Kruinhoogte</translation>
    </message>
    <message>
      <source>Crest level (m NAP)</source>
      <translation>Kruinhoogte (m NAP)</translation>
    </message>
    <message>
      <source>Crest level minus toe level on this side; 0 where the dike is merged into the land.</source>
      <translation>Kruinhoogte min teenhoogte aan deze zijde; 0 waar de dijk verheeld is.</translation>
    </message>
    <message>
      <source>Crossing</source>
      <translation>Kruising</translation>
    </message>
    <message>
      <source>Crossing angle</source>
      <translation>Kruisingshoek</translation>
    </message>
    <message>
      <source>Crossing angle (°)</source>
      <translation>Kruisingshoek (°)</translation>
    </message>
    <message>
      <source>Crossings</source>
      <translation>Kruisingen</translation>
    </message>
    <message>
      <source>Crossings checked: {count}.</source>
      <translation>Kruisingen getoetst: {count}.</translation>
    </message>
    <message>
      <source>Crossings that it no longer has, and that are removed: {count}.</source>
      <translation>Vervallen kruisingen die zijn verwijderd: {count}.</translation>
    </message>
    <message>
      <source>Crossings that the report works out, worst first</source>
      <translation>Aantal uitgewerkte kruisingen in het rapport, slechtste eerst</translation>
    </message>
    <message>
      <source>Crossings that wait for this: {count}. Ask {who}.</source>
      <translation>Kruisingen die hierop wachten: {count}. Vraag het aan {who}.</translation>
    </message>
    <message>
      <source>Crossings updated: {count}. Still to ask about: {asking} of {total}.</source>
      <translation>Kruisingen bijgewerkt: {count}. Nog na te vragen: {asking} van {total}.</translation>
    </message>
    <message>
      <source>Crossings, one a line</source>
      <translation>Kruisingen, één per regel</translation>
    </message>
    <message>
      <source>Crossings, worst first</source>
      <translation>Kruisingen, slechtste eerst</translation>
    </message>
    <message>
      <source>Culvert</source>
      <translation>Duiker</translation>
    </message>
    <message>
      <source>Culvert or siphon</source>
      <translation>Duiker of sifon</translation>
    </message>
    <message>
      <source>D-Geo Pipeline calculation of the Flexwell drilling</source>
      <translation>D-Geo Pipeline-berekening van de Flexwell-boring</translation>
    </message>
    <message>
      <source>Dangerous contents</source>
      <translation>Gevaarlijke inhoud</translation>
    </message>
    <message>
      <source>Data of the crossing</source>
      <translation>Gegevens van de kruising</translation>
    </message>
    <message>
      <source>Data row {number} does not have the {count} columns of the header. The file is cut off, or #COLUMNSEPARATOR is wrong.</source>
      <translation>Gegevensregel {number} heeft niet de {count} kolommen uit de kop. Het bestand is afgebroken, of #COLUMNSEPARATOR klopt niet.</translation>
    </message>
    <message>
      <source>Data row {number} does not have {count} values.</source>
      <translation>Gegevensregel {number} heeft geen {count} waarden.</translation>
    </message>
    <message>
      <source>Data row {number}: {reason}</source>
      <translation>Gegevensregel {number}: {reason}</translation>
    </message>
    <message>
      <source>Date</source>
      <translation>Datum</translation>
    </message>
    <message>
      <source>Deepest bore: down to {level} m NAP (now {now:.2f}).</source>
      <translation>Diepste boring: tot {level} m NAP (nu {now:.2f}).</translation>
    </message>
    <message>
      <source>Default</source>
      <translation>Standaard</translation>
    </message>
    <message>
      <source>Deflection</source>
      <translation>Deflectie</translation>
    </message>
    <message>
      <source>Deflection coefficient</source>
      <translation>Deflectiefactor</translation>
    </message>
    <message>
      <source>Deflection coefficient for indirect load</source>
      <translation>Deflectiefactor voor indirecte belasting</translation>
    </message>
    <message>
      <source>Degree of fixity</source>
      <translation>Inklemmingsgraad</translation>
    </message>
    <message>
      <source>Demo dike</source>
      <translation>Demodijk</translation>
    </message>
    <message>
      <source>Denominator of a and b</source>
      <translation>Noemer van a en b</translation>
    </message>
    <message>
      <source>Density of the liquid</source>
      <translation>Dichtheid van de vloeistof</translation>
    </message>
    <message>
      <source>Depends</source>
      <translation>Hangt ervan af</translation>
    </message>
    <message>
      <source>Depends on</source>
      <translation>Hangt af van</translation>
    </message>
    <message>
      <source>Depth</source>
      <translation>Diepte</translation>
    </message>
    <message>
      <source>Depth [m]</source>
      <translation>Diepte [m]</translation>
    </message>
    <message>
      <source>Depth below the entry</source>
      <translation>Diepte onder het intredepunt</translation>
    </message>
    <message>
      <source>Depth below the exit</source>
      <translation>Diepte onder het uittredepunt</translation>
    </message>
    <message>
      <source>Depth below the lower end of the bore</source>
      <translation>Diepte onder het laagste uiteinde van de boring</translation>
    </message>
    <message>
      <source>Depth factor</source>
      <translation>Dieptefactor</translation>
    </message>
    <message>
      <source>Depth of the axis</source>
      <translation>Diepte van de hartlijn</translation>
    </message>
    <message>
      <source>Depth of the crater</source>
      <translation>Kraterdiepte</translation>
    </message>
    <message>
      <source>Depth of the pipe's axis</source>
      <translation>Diepte van de hartlijn van de leiding</translation>
    </message>
    <message>
      <source>Depths that belong to no pipe, and are not used: {count}.</source>
      <translation>Diepten die bij geen leiding horen en niet zijn gebruikt: {count}.</translation>
    </message>
    <message>
      <source>Derived for a short span.</source>
      <translation>Afgeleid voor een korte overspanning.</translation>
    </message>
    <message>
      <source>Design cohesion</source>
      <translation>Rekenwaarde van de cohesie</translation>
    </message>
    <message>
      <source>Design friction angle</source>
      <translation>Rekenwaarde van de wrijvingshoek</translation>
    </message>
    <message>
      <source>Design pressure</source>
      <translation>Ontwerpdruk</translation>
    </message>
    <message>
      <source>Design pressure (bar)</source>
      <translation>Ontwerpdruk (bar)</translation>
    </message>
    <message>
      <source>Design settlement</source>
      <translation>Rekenwaarde van de zetting</translation>
    </message>
    <message>
      <source>Design strength</source>
      <translation>Rekenwaarde van de sterkte</translation>
    </message>
    <message>
      <source>Design water level</source>
      <translation>Ontwerpwaterstand</translation>
    </message>
    <message>
      <source>Design water level {level:+.2f}</source>
      <translation>Ontwerpwaterstand {level:+.2f}</translation>
    </message>
    <message>
      <source>Designed</source>
      <translation>Ontworpen</translation>
    </message>
    <message>
      <source>Diameter of the other bore</source>
      <translation>Diameter andere boring</translation>
    </message>
    <message>
      <source>Differential settlement</source>
      <translation>Zettingsverschil</translation>
    </message>
    <message>
      <source>Differential settlement [mm]</source>
      <translation>Zettingsverschil [mm]</translation>
    </message>
    <message>
      <source>Differential settlement: {settlement} mm.</source>
      <translation>Zettingsverschil: {settlement} mm.</translation>
    </message>
    <message>
      <source>Dike</source>
      <translation>Dijk</translation>
    </message>
    <message>
      <source>Dike along the bore</source>
      <translation>Dijk langs de boring</translation>
    </message>
    <message>
      <source>Dike field: {label}</source>
      <translation>Dijkveld: {label}</translation>
    </message>
    <message>
      <source>Dike fields</source>
      <translation>Dijkvelden</translation>
    </message>
    <message>
      <source>Dike height</source>
      <translation>Dijkhoogte</translation>
    </message>
    <message>
      <source>Dike line</source>
      <translation>Dijklijn</translation>
    </message>
    <message>
      <source>Dike lines</source>
      <translation>Dijklijnen</translation>
    </message>
    <message>
      <source>Dike lines that are left out for their status ({statuses}): {count}.</source>
      <translation>Dijklijnen die om hun status ({statuses}) zijn weggelaten: {count}.</translation>
    </message>
    <message>
      <source>Dike lines, AHN terrain, sewers and BRO soundings for the map's view, from PDOK and the BRO.</source>
      <translation>Dijklijnen, AHN-maaiveld, riolering en BRO-sonderingen voor het kaartbeeld, van PDOK en de BRO.</translation>
    </message>
    <message>
      <source>Dike lines: {dikes}, sewers: {pipes}, soundings: {soundings}, terrain tiles: {terrain}. Saved in {folder}.</source>
      <translation>Dijklijnen: {dikes}, rioolleidingen: {pipes}, sonderingen: {soundings}, AHN-tegels: {terrain}. Opgeslagen in {folder}.</translation>
    </message>
    <message>
      <source>Dike name</source>
      <translation>Dijknaam</translation>
    </message>
    <message>
      <source>Dike width</source>
      <translation>Dijkbreedte</translation>
    </message>
    <message>
      <source>Dike zones</source>
      <translation>Dijkzones</translation>
    </message>
    <message>
      <source>Dike {dike}, field {field}: {reason}</source>
      <translation>Dijk {dike}, veld {field}: {reason}</translation>
    </message>
    <message>
      <source>DikeCross checks a corrugated wall as a ring only; any axial stress shown is that of a smooth tube. Check bending, pulling, temperature and pressure against the maker's limits, and confirm that.</source>
      <translation>DikeCross toetst een gegolfde wand alleen als ring; een getoonde langsspanning is die van een gladde buis. Toets buiging, trek, temperatuur en druk aan de grenzen van de fabrikant, en bevestig dat.</translation>
    </message>
    <message>
      <source>DikeCross checks the pull-back of a welded pipe. It has no rule for joints.</source>
      <translation>DikeCross toetst het intrekken van een gelaste leiding en heeft geen regel voor verbindingen.</translation>
    </message>
    <message>
      <source>DikeCross has no published value for {material}: give the {label}, or choose another material.</source>
      <translation>DikeCross heeft geen gepubliceerde waarde voor {label} ({material}). Geef die op, of kies een ander materiaal.</translation>
    </message>
    <message>
      <source>DikeCross has no rule for the replacement wall of a gas pipe: give its length, or 0 for none. As an indication, the crater is {width:.1f} m wide.</source>
      <translation>DikeCross heeft geen regel voor de vervangende waterkering bij gas: geef de lengte op, of 0 voor geen. Ter indicatie: de krater is {width:.1f} m breed.</translation>
    </message>
    <message>
      <source>DikeCross has no strength check for a pipe that is not round.</source>
      <translation>DikeCross heeft geen sterktetoets voor een niet-ronde leiding.</translation>
    </message>
    <message>
      <source>DikeCross lacks the norm's crater for gas: give its half width, or accept the estimate.</source>
      <translation>DikeCross kent de gaskrater van de norm niet: geef de halve breedte op, of aanvaard de schatting.</translation>
    </message>
    <message>
      <source>DikeCross manual</source>
      <translation>Handleiding DikeCross</translation>
    </message>
    <message>
      <source>DikeCross {version}, {edition}. The assumptions and the checks are in the calculation report.</source>
      <translation>DikeCross {version}, {edition}. De aannames en de toetsen staan in het berekeningsrapport.</translation>
    </message>
    <message>
      <source>DikeCross's own rule, not from the norm</source>
      <translation>Eigen regel van DikeCross, niet uit de norm</translation>
    </message>
    <message>
      <source>DikeCross: check a pipe that crosses a dike</source>
      <translation>DikeCross: toets een leiding die een dijk kruist</translation>
    </message>
    <message>
      <source>Dikes</source>
      <translation>Dijken</translation>
    </message>
    <message>
      <source>Dikes that are drawn as areas need scipy, which this installation of Python lacks. Use dike lines.</source>
      <translation>Voor dijken die als vlak zijn getekend is scipy nodig, dat in deze installatie van Python ontbreekt. Gebruik dijklijnen.</translation>
    </message>
    <message>
      <source>Directional drilling</source>
      <translation>Gestuurde boring</translation>
    </message>
    <message>
      <source>Discard</source>
      <translation>Niet opslaan</translation>
    </message>
    <message>
      <source>Discharge coefficient</source>
      <translation>Afvoercoëfficiënt</translation>
    </message>
    <message>
      <source>Displacement for the passive load</source>
      <translation>Verplaatsing voor de passieve belasting</translation>
    </message>
    <message>
      <source>Displacement, mm</source>
      <translation>Verplaatsing, mm</translation>
    </message>
    <message>
      <source>Displacement, up to {most} mm</source>
      <translation>Verplaatsing, tot {most} mm</translation>
    </message>
    <message>
      <source>Dissolve the areas that overlap</source>
      <translation>Overlappende vlakken samenvoegen</translation>
    </message>
    <message>
      <source>Distance between the joints</source>
      <translation>Afstand tussen de verbindingen</translation>
    </message>
    <message>
      <source>Distance from the entry</source>
      <translation>Afstand vanaf intredepunt</translation>
    </message>
    <message>
      <source>Distance from the wheel to the pipe's top</source>
      <translation>Afstand van het wiel tot de bovenkant van de leiding</translation>
    </message>
    <message>
      <source>Distance in plan</source>
      <translation>Horizontale afstand</translation>
    </message>
    <message>
      <source>Distance to the farthest fibre</source>
      <translation>Uiterste vezelafstand</translation>
    </message>
    <message>
      <source>Distance to the road</source>
      <translation>Afstand tot de weg</translation>
    </message>
    <message>
      <source>Distance to the road [m]</source>
      <translation>Afstand tot de weg [m]</translation>
    </message>
    <message>
      <source>Distance to the sounding</source>
      <translation>Afstand tot de sondering</translation>
    </message>
    <message>
      <source>Distribution</source>
      <translation>Verdeling</translation>
    </message>
    <message>
      <source>Disused</source>
      <translation>Buiten gebruik</translation>
    </message>
    <message>
      <source>Doubtful</source>
      <translation>Onzeker</translation>
    </message>
    <message>
      <source>Down</source>
      <translation>Omlaag</translation>
    </message>
    <message>
      <source>Down through the soil to the pipe and up again; 0 from the entry to the exit.</source>
      <translation>Door de grond omlaag naar de leiding en weer omhoog; 0 van intrede- naar uittredepunt.</translation>
    </message>
    <message>
      <source>Downward spring</source>
      <translation>Neerwaartse veer</translation>
    </message>
    <message>
      <source>Drag to move, right-click to remove, double-click to add</source>
      <translation>Slepen verplaatst, rechtsklik wist; dubbelklik voegt een knik toe</translation>
    </message>
    <message>
      <source>Draw</source>
      <translation>Tekenen</translation>
    </message>
    <message>
      <source>Draw a dike line along the crest.</source>
      <translation>Teken een dijklijn over de kruin.</translation>
    </message>
    <message>
      <source>Draw a pipe; a drilling from entry to exit.</source>
      <translation>Teken een leiding; een boring van intrede- naar uittredepunt.</translation>
    </message>
    <message>
      <source>Draw heights and distances to the same scale.</source>
      <translation>Hoogten en afstanden op dezelfde schaal tekenen.</translation>
    </message>
    <message>
      <source>Draw the dike line along the crest: click its points, and right-click to finish.</source>
      <translation>Teken de dijklijn over de kruin: klik de punten aan en sluit af met de rechtermuisknop.</translation>
    </message>
    <message>
      <source>Draw the pipe: click its points, and right-click to finish.</source>
      <translation>Teken de leiding: klik de punten aan en sluit af met de rechtermuisknop.</translation>
    </message>
    <message>
      <source>Draw the zones along the whole dike, for these layers and the open pipe.</source>
      <translation>Teken de zones langs de hele dijk, voor deze lagen en de geopende leiding.</translation>
    </message>
    <message>
      <source>Draw zones along dikes</source>
      <translation>Zones langs dijken tekenen</translation>
    </message>
    <message>
      <source>Drawing</source>
      <translation>Tekening</translation>
    </message>
    <message>
      <source>Drawing the sheets…</source>
      <translation>Tekeningen maken…</translation>
    </message>
    <message>
      <source>Drawn dike</source>
      <translation>Getekende dijk</translation>
    </message>
    <message>
      <source>Drawn dike {number}</source>
      <translation>Getekende dijk {number}</translation>
    </message>
    <message>
      <source>Drawn dikes</source>
      <translation>Getekende dijken</translation>
    </message>
    <message>
      <source>Drawn levels</source>
      <translation>Getekende hoogteligging</translation>
    </message>
    <message>
      <source>Drawn pipe {number}</source>
      <translation>Getekende leiding {number}</translation>
    </message>
    <message>
      <source>Drawn pipes</source>
      <translation>Getekende leidingen</translation>
    </message>
    <message>
      <source>Draws for the probability of failure (0 for none)</source>
      <translation>Trekkingen voor de faalkans (0 voor geen)</translation>
    </message>
    <message>
      <source>Draws that fail</source>
      <translation>Trekkingen met falen</translation>
    </message>
    <message>
      <source>Draws the toe lines, the body, the stability zone (toe + 4H) and the safety zone along whole dikes. The safety zone adds the crater of a design pipe that runs parallel to the dike.</source>
      <translation>Tekent de teenlijnen, het dijklichaam, de stabiliteitszone (teen + 4H) en de veiligheidszone langs hele dijken. De veiligheidszone omvat ook de erosiekrater van een ontwerpleiding evenwijdig aan de dijk.</translation>
    </message>
    <message>
      <source>Drill rods</source>
      <translation>Boorstangen</translation>
    </message>
    <message>
      <source>Drilling fluid</source>
      <translation>Boorvloeistof</translation>
    </message>
    <message>
      <source>Drilling tools</source>
      <translation>Boormaterieel</translation>
    </message>
    <message>
      <source>Drinking water</source>
      <translation>Drinkwater</translation>
    </message>
    <message>
      <source>Dry unit weight</source>
      <translation>Droog volumegewicht</translation>
    </message>
    <message>
      <source>Ductile iron</source>
      <translation>Nodulair gietijzer</translation>
    </message>
    <message>
      <source>Dutch</source>
      <translation>Nederlands</translation>
    </message>
    <message>
      <source>Dutch names for layers, fields and values</source>
      <translation>Nederlandse namen voor lagen, velden en waarden</translation>
    </message>
    <message>
      <source>E/(2 (1 + ν)) of the layer at the axis.</source>
      <translation>E/(2 (1 + ν)) van de laag op de hartlijn.</translation>
    </message>
    <message>
      <source>Each check where it is worst</source>
      <translation>Elke toets op de maatgevende plaats</translation>
    </message>
    <message>
      <source>Each end, up to a cover of 1 m, is dug up and connected, and is not checked as drilled.</source>
      <translation>Elk uiteinde wordt tot een dekking van 1 m opgegraven en aangesloten, en is niet als boring getoetst.</translation>
    </message>
    <message>
      <source>Each joint is a hinge, and slides unless it takes tension. A welded pipe has none.</source>
      <translation>Elke verbinding is een scharnier, en schuift tenzij ze trekvast is. Een gelaste leiding heeft er geen.</translation>
    </message>
    <message>
      <source>Each joint must lie on a station between the ends of the beam.</source>
      <translation>Elke verbinding moet op een rekenpunt tussen de uiteinden van de ligger liggen.</translation>
    </message>
    <message>
      <source>Each step gives its formula, then the same with the numbers filled in, in the units in which they were given or found. An angle is in radians unless it has the sign °. A step without a formula comes from the geometry, a table or a numerical model.</source>
      <translation>Elke stap geeft de formule en daarna dezelfde formule met de getallen ingevuld, in de eenheden waarin ze zijn opgegeven of berekend. Een hoek is in radialen, tenzij er ° bij staat. Een stap zonder formule volgt uit de geometrie, een tabel of een numeriek model.</translation>
    </message>
    <message>
      <source>East is on the left here, and on the right in the report.</source>
      <translation>Het oosten ligt hier links, en in het rapport rechts.</translation>
    </message>
    <message>
      <source>Edit rows ({count})…</source>
      <translation>Rijen bewerken ({count})…</translation>
    </message>
    <message>
      <source>Edit rows…</source>
      <translation>Rijen bewerken…</translation>
    </message>
    <message>
      <source>Edition of the norm</source>
      <translation>Uitgave van de norm</translation>
    </message>
    <message>
      <source>Effective vertical stress</source>
      <translation>Verticale korrelspanning</translation>
    </message>
    <message>
      <source>Effective weight in the hole</source>
      <translation>Effectief gewicht in het boorgat</translation>
    </message>
    <message>
      <source>Effective weight of the soil above the pipe</source>
      <translation>Effectief gewicht van de grond boven de leiding</translation>
    </message>
    <message>
      <source>Elbows (ASME B31.1)</source>
      <translation>Bochten (ASME B31.1)</translation>
    </message>
    <message>
      <source>Else corrugated if a profile is given. The outer diameter is then measured over the crests.</source>
      <translation>Anders gegolfd als er een profiel is opgegeven. De uitwendige diameter geldt dan over de golftoppen.</translation>
    </message>
    <message>
      <source>Else it follows from the kind of soil and the edition of the norm.</source>
      <translation>Volgt anders uit de grondsoort en de uitgave van de norm.</translation>
    </message>
    <message>
      <source>Else its number in the table.</source>
      <translation>Anders het nummer in de tabel.</translation>
    </message>
    <message>
      <source>Empty for a straight one. A bend in both planes has R_v·R_h/√(R_v² + R_h²).</source>
      <translation>Leeg voor een recht segment. Een gecombineerde bocht heeft R_v·R_h/√(R_v² + R_h²).</translation>
    </message>
    <message>
      <source>English</source>
      <translation>Engels</translation>
    </message>
    <message>
      <source>Entry</source>
      <translation>Intredepunt</translation>
    </message>
    <message>
      <source>Entry and exit outside the zone</source>
      <translation>In- en uittredepunt buiten de zone</translation>
    </message>
    <message>
      <source>Entry angle</source>
      <translation>Intredehoek</translation>
    </message>
    <message>
      <source>Entry outside the zone</source>
      <translation>Intredepunt buiten de zone</translation>
    </message>
    <message>
      <source>Envelope</source>
      <translation>Omhullende</translation>
    </message>
    <message>
      <source>Envelope, left (m)</source>
      <translation>Omhullende, links (m)</translation>
    </message>
    <message>
      <source>Envelope, right (m)</source>
      <translation>Omhullende, rechts (m)</translation>
    </message>
    <message>
      <source>Envelope: {limits}.</source>
      <translation>Omhullende: {limits}.</translation>
    </message>
    <message>
      <source>Envelopes</source>
      <translation>Omhullenden</translation>
    </message>
    <message>
      <source>Erosion crater</source>
      <translation>Erosiekrater</translation>
    </message>
    <message>
      <source>Erosion craters</source>
      <translation>Erosiekraters</translation>
    </message>
    <message>
      <source>Every edit counts at once. A heading's tooltip says what an empty cell stands for.</source>
      <translation>Elke wijziging telt direct mee. De tooltip van een kolomkop zegt wat een lege cel betekent.</translation>
    </message>
    <message>
      <source>Every layer but the pipes is optional. What stands in for a missing one is listed with each pipe, and can be changed under the advanced parameters.</source>
      <translation>Alle lagen behalve de leidingen zijn optioneel. De aanname voor een ontbrekende laag staat bij elke leiding vermeld, en is te wijzigen bij de geavanceerde parameters.</translation>
    </message>
    <message>
      <source>Exact Bingham flow of {flow:.0f} l/min between diameters of {hole:g} and {core:g} mm.</source>
      <translation>Exacte Binghamstroming van {flow:.0f} l/min tussen diameters van {hole:g} en {core:g} mm.</translation>
    </message>
    <message>
      <source>Existing pipe</source>
      <translation>Bestaande leiding</translation>
    </message>
    <message>
      <source>Existing pipe: no design check</source>
      <translation>Bestaande leiding: geen ontwerptoets</translation>
    </message>
    <message>
      <source>Exit</source>
      <translation>Uittredepunt</translation>
    </message>
    <message>
      <source>Exit angle</source>
      <translation>Uittredehoek</translation>
    </message>
    <message>
      <source>Exit outside the zone</source>
      <translation>Uittredepunt buiten de zone</translation>
    </message>
    <message>
      <source>Expected pull force</source>
      <translation>Verwachte trekkracht</translation>
    </message>
    <message>
      <source>Explanation</source>
      <translation>Toelichting</translation>
    </message>
    <message>
      <source>Export a table of results</source>
      <translation>Resultatentabel exporteren</translation>
    </message>
    <message>
      <source>Export the section</source>
      <translation>Lengteprofiel exporteren</translation>
    </message>
    <message>
      <source>Export zones, envelopes and walls</source>
      <translation>Zones, omhullenden en vervangende waterkeringen exporteren</translation>
    </message>
    <message>
      <source>Extended</source>
      <translation>Uitgebreid</translation>
    </message>
    <message>
      <source>Extended calculation</source>
      <translation>Uitgebreide berekening</translation>
    </message>
    <message>
      <source>Factor a</source>
      <translation>Factor a</translation>
    </message>
    <message>
      <source>Factor b</source>
      <translation>Factor b</translation>
    </message>
    <message>
      <source>Factor for the bending stress</source>
      <translation>Factor voor de buigspanning</translation>
    </message>
    <message>
      <source>Factor for the jump in bedding</source>
      <translation>Factor voor de sprong in de bedding</translation>
    </message>
    <message>
      <source>Factor for the span's load</source>
      <translation>Factor voor de belasting op de overspanning</translation>
    </message>
    <message>
      <source>Factor on axial bending</source>
      <translation>Factor op langsbuiging</translation>
    </message>
    <message>
      <source>Factor on bending, for PVC and PE40</source>
      <translation>Factor op buiging, voor PVC en PE40</translation>
    </message>
    <message>
      <source>Factor on hoop bending</source>
      <translation>Factor op omtreksbuiging</translation>
    </message>
    <message>
      <source>Factor on the pull force</source>
      <translation>Factor op de trekkracht</translation>
    </message>
    <message>
      <source>Factors of the high soil case; the low case divides by them</source>
      <translation>Factoren voor de hoge grondwaarden; voor de lage wordt erdoor gedeeld</translation>
    </message>
    <message>
      <source>Fails</source>
      <translation>Voldoet niet</translation>
    </message>
    <message>
      <source>Fails on this check: {check}, with a unity check of {unity}.</source>
      <translation>Voldoet niet aan deze toets: {check}, met een unity check van {unity}.</translation>
    </message>
    <message>
      <source>Fails on this check: {check}.</source>
      <translation>Voldoet niet aan deze toets: {check}.</translation>
    </message>
    <message>
      <source>Failure</source>
      <translation>Faalkans</translation>
    </message>
    <message>
      <source>Fetches the dike lines in an area of at most {limit} by {limit} km, and within {reach:.0f} m of them the AHN terrain, the sewers and the nearest BRO soundings. It contacts PDOK and the BRO.</source>
      <translation>Haalt de dijklijnen op in een gebied van hoogstens {limit} bij {limit} km, en binnen {reach:.0f} m daarvan het AHN-maaiveld, de riolering en de dichtstbijzijnde BRO-sonderingen. Het maakt verbinding met PDOK en de BRO.</translation>
    </message>
    <message>
      <source>Field</source>
      <translation>Veld</translation>
    </message>
    <message>
      <source>Field {field} has no unit; it is read in {unit}.</source>
      <translation>Veld {field} heeft geen eenheid; het is gelezen in {unit}.</translation>
    </message>
    <message>
      <source>Field {field} holds 0, which is taken to mean unknown.</source>
      <translation>Veld {field} bevat 0; dat geldt als onbekend.</translation>
    </message>
    <message>
      <source>Field {field} holds the code {code}, whose meaning differs from one system to the next, so it stays unknown. Replace the codes by names.</source>
      <translation>Veld {field} bevat de code {code}. De betekenis verschilt per systeem, dus de waarde blijft onbekend. Vervang de codes door namen.</translation>
    </message>
    <message>
      <source>Field {field} holds the code {code}. Say what it means under 'Meanings of codes'.</source>
      <translation>Veld {field} bevat de code {code}. Geef de betekenis op bij 'Betekenis van codes'.</translation>
    </message>
    <message>
      <source>Field {field} holds {text}, which is taken to mean unknown.</source>
      <translation>Veld {field} bevat {text}; dat geldt als onbekend.</translation>
    </message>
    <message>
      <source>Field {field} is a working pressure. The design pressure includes surges, and may be higher.</source>
      <translation>Veld {field} is een werkdruk. De ontwerpdruk omvat ook drukstoten en kan hoger zijn.</translation>
    </message>
    <message>
      <source>Field {field} is an inner diameter; twice the wall is added.</source>
      <translation>Veld {field} is een inwendige diameter; tweemaal de wanddikte is erbij opgeteld.</translation>
    </message>
    <message>
      <source>Field {field} is an inner or nominal size; it is used as the outer diameter.</source>
      <translation>Veld {field} is een inwendige of nominale maat; die geldt als uitwendige diameter.</translation>
    </message>
    <message>
      <source>Field {field} is read as the depth of the pipe's top below the ground.</source>
      <translation>Veld {field} is gelezen als de diepte van de bovenkant van de buis onder maaiveld.</translation>
    </message>
    <message>
      <source>Field {field} says that the pipe lies above the ground. The method is for a buried pipe.</source>
      <translation>Veld {field} zegt dat de leiding bovengronds ligt. De methode geldt voor een ondergrondse leiding.</translation>
    </message>
    <message>
      <source>Fields, units and assumptions</source>
      <translation>Velden, eenheden en aannames</translation>
    </message>
    <message>
      <source>Fields, units and assumptions…</source>
      <translation>Velden, eenheden en aannames…</translation>
    </message>
    <message>
      <source>File</source>
      <translation>Bestand</translation>
    </message>
    <message>
      <source>Files read: {read} of {count}.</source>
      <translation>Bestanden gelezen: {read} van {count}.</translation>
    </message>
    <message>
      <source>Fill in</source>
      <translation>Invullen</translation>
    </message>
    <message>
      <source>Fill in the answer first.</source>
      <translation>Vul eerst het antwoord in.</translation>
    </message>
    <message>
      <source>Fill in the selected crossings ({count})</source>
      <translation>De geselecteerde kruisingen invullen ({count})</translation>
    </message>
    <message>
      <source>Fill in…</source>
      <translation>Invullen…</translation>
    </message>
    <message>
      <source>Fill this in, or remove the row. Until then the table counts as it was.</source>
      <translation>Vul dit in, of verwijder de rij. Tot dan geldt de tabel zoals die was.</translation>
    </message>
    <message>
      <source>Fills what is left empty: from its stiffest row for loads, its softest for the mud pressure.</source>
      <translation>Vult aan wat leeg blijft: de stijfste variant voor belastingen, de slapste voor de boorspoeldruk.</translation>
    </message>
    <message>
      <source>Fills what is left empty: from the kind's stiffest row for loads, its softest for resistance.</source>
      <translation>Vult aan wat leeg blijft: de stijfste variant van de grondsoort voor belastingen, de slapste voor weerstand.</translation>
    </message>
    <message>
      <source>Final hole</source>
      <translation>Definitief boorgat</translation>
    </message>
    <message>
      <source>Finding</source>
      <translation>Bevinding</translation>
    </message>
    <message>
      <source>Finds every place where a pipe crosses a dike line, and gives its safety zone, erosion crater, replacement wall and strength to NEN 3650/3651.</source>
      <translation>Zoekt elke plek waar een leiding een dijklijn kruist, en bepaalt de veiligheidszone, de erosiekrater, de vervangende waterkering en de sterkte volgens NEN 3650/3651.</translation>
    </message>
    <message>
      <source>First limit of the zone</source>
      <translation>Eerste grens van de zone</translation>
    </message>
    <message>
      <source>First station that is checked</source>
      <translation>Eerste getoetste doorsnede</translation>
    </message>
    <message>
      <source>First toe</source>
      <translation>Eerste teen</translation>
    </message>
    <message>
      <source>Fit a seepage screen that reaches 0.5 m beyond the pipe, in a clay box at least 1 m long.</source>
      <translation>Breng een kwelscherm aan dat 0,5 m buiten de leiding steekt, in een kleikist van minstens 1 m lang.</translation>
    </message>
    <message>
      <source>Flexibility</source>
      <translation>Flexibiliteit</translation>
    </message>
    <message>
      <source>Flow of the drilling fluid</source>
      <translation>Debiet van de boorvloeistof</translation>
    </message>
    <message>
      <source>Flow through the hole</source>
      <translation>Debiet door het gat</translation>
    </message>
    <message>
      <source>Folder of such files</source>
      <translation>Map met zulke bestanden</translation>
    </message>
    <message>
      <source>Folder of the study</source>
      <translation>Map van de studie</translation>
    </message>
    <message>
      <source>Folder with the data</source>
      <translation>Map met de gegevens</translation>
    </message>
    <message>
      <source>For a layer that slopes along the bore.</source>
      <translation>Voor een laag die langs de boring helt.</translation>
    </message>
    <message>
      <source>For another one, select it and make a report of the selection.</source>
      <translation>Selecteer een andere kruising en maak een rapport van de selectie om die berekening te zien.</translation>
    </message>
    <message>
      <source>For comparison: a pipe parallel to the dike</source>
      <translation>Ter vergelijking: een leiding evenwijdig aan de dijk</translation>
    </message>
    <message>
      <source>For comparison: square crossing, joints that take no tension</source>
      <translation>Ter vergelijking: haakse kruising, niet-trekvaste verbindingen</translation>
    </message>
    <message>
      <source>For comparison: square crossing, large hole</source>
      <translation>Ter vergelijking: haakse kruising, groot gat</translation>
    </message>
    <message>
      <source>For comparison: square crossing, small hole</source>
      <translation>Ter vergelijking: haakse kruising, klein gat</translation>
    </message>
    <message>
      <source>For each point of its line, the distance along it and the level of its axis.</source>
      <translation>Per punt van het tracé de afstand langs de lijn en het niveau van de hartlijn.</translation>
    </message>
    <message>
      <source>For every diameter</source>
      <translation>Voor elke diameter</translation>
    </message>
    <message>
      <source>For every dike</source>
      <translation>Voor elke dijk</translation>
    </message>
    <message>
      <source>For every material</source>
      <translation>Voor elk materiaal</translation>
    </message>
    <message>
      <source>For every medium</source>
      <translation>Voor elk medium</translation>
    </message>
    <message>
      <source>For every operator</source>
      <translation>Voor elke netbeheerder</translation>
    </message>
    <message>
      <source>For every pipe</source>
      <translation>Voor elke leiding</translation>
    </message>
    <message>
      <source>For every use</source>
      <translation>Voor elk gebruik</translation>
    </message>
    <message>
      <source>For pipes that have none in the layer.</source>
      <translation>Voor leidingen zonder waarde in de laag.</translation>
    </message>
    <message>
      <source>For the probability of failure. More draws resolve smaller probabilities; 0 leaves it out.</source>
      <translation>Voor de faalkans. Meer trekkingen maken kleinere kansen zichtbaar; bij 0 vervalt de faalkans.</translation>
    </message>
    <message>
      <source>For the report and the drawing. The QGIS project keeps them.</source>
      <translation>Voor het rapport en de tekening. Het QGIS-project bewaart deze gegevens.</translation>
    </message>
    <message>
      <source>For the stress, the wall is {wall:.3g} mm, as is usual for this material and diameter.</source>
      <translation>Voor de spanning is de wanddikte {wall:.3g} mm, zoals gebruikelijk bij dit materiaal en deze diameter.</translation>
    </message>
    <message>
      <source>For the support angle, with a load angle of 180°.</source>
      <translation>Voor de ondersteuningshoek, bij een belastinghoek van 180°.</translation>
    </message>
    <message>
      <source>Force at the start</source>
      <translation>Kracht bij de start</translation>
    </message>
    <message>
      <source>Force from friction above ground</source>
      <translation>Kracht door wrijving op het maaiveld</translation>
    </message>
    <message>
      <source>Force from friction in the hole</source>
      <translation>Kracht door wrijving in het boorgat</translation>
    </message>
    <message>
      <source>Force from soil reactions so far</source>
      <translation>Kracht door grondreacties tot hier</translation>
    </message>
    <message>
      <source>Force from tension in bends so far</source>
      <translation>Kracht door trek in de bochten tot hier</translation>
    </message>
    <message>
      <source>Forces along the pipe</source>
      <translation>Krachten langs de leiding</translation>
    </message>
    <message>
      <source>Forces and stresses of the pull-back</source>
      <translation>Krachten en spanningen bij het intrekken</translation>
    </message>
    <message>
      <source>Forces in the beam</source>
      <translation>Snedekrachten in de ligger</translation>
    </message>
    <message>
      <source>Format</source>
      <translation>Formaat</translation>
    </message>
    <message>
      <source>Friction</source>
      <translation>Wrijving</translation>
    </message>
    <message>
      <source>Friction above ground</source>
      <translation>Wrijving op het maaiveld</translation>
    </message>
    <message>
      <source>Friction along the pipe</source>
      <translation>Wrijving langs de leiding</translation>
    </message>
    <message>
      <source>Friction angle</source>
      <translation>Wrijvingshoek</translation>
    </message>
    <message>
      <source>From 40 m⁸ (pressure head³ × inner diameter⁵) or 10 bar a replacement wall is needed, and DikeCross has no rule for its length. As an indication, the crater is {width:.1f} m wide.</source>
      <translation>Vanaf 40 m⁸ (drukhoogte³ × inwendige diameter⁵) of 10 bar is een vervangende waterkering nodig; voor de lengte heeft DikeCross geen regel. Ter indicatie: de krater is {width:.1f} m breed.</translation>
    </message>
    <message>
      <source>From a GEF or BRO file…</source>
      <translation>Uit een GEF- of BRO-bestand…</translation>
    </message>
    <message>
      <source>From a beam on elastic-plastic springs, for r and the relative settlement (derived).</source>
      <translation>Uit een ligger op elastoplastische veren, voor r en de relatieve zetting (afgeleid).</translation>
    </message>
    <message>
      <source>From a folder…</source>
      <translation>Uit een map…</translation>
    </message>
    <message>
      <source>From a toe line</source>
      <translation>Uit een teenlijn</translation>
    </message>
    <message>
      <source>From its line to the toe, plus four times its height. The crater is added to it.</source>
      <translation>Van de dijklijn tot de teen, plus vier keer de hoogte. De erosiekrater komt daar nog bij.</translation>
    </message>
    <message>
      <source>From its maker. Else 50 diameters for PE and 1000 for steel, as in the IJmeer report.</source>
      <translation>Volgens de fabrikant. Anders 50 maal de diameter voor PE en 1000 maal voor staal, zoals in het IJmeer-rapport.</translation>
    </message>
    <message>
      <source>From table I.1 of the COMSIMA report.</source>
      <translation>Uit tabel I.1 van het COMSIMA-rapport.</translation>
    </message>
    <message>
      <source>From the axis.</source>
      <translation>Vanaf de hartlijn.</translation>
    </message>
    <message>
      <source>From the bore line.</source>
      <translation>Uit de boorlijn.</translation>
    </message>
    <message>
      <source>From the crossing.</source>
      <translation>Vanaf de kruising.</translation>
    </message>
    <message>
      <source>From the dike line to where the dike, berms included, meets the land. Else half the dike's width.</source>
      <translation>Van de dijklijn tot waar de dijk, inclusief bermen, op het maaiveld aansluit. Anders de halve dijkbreedte.</translation>
    </message>
    <message>
      <source>From the dike line; negative on the left. The crest's level is read from the terrain there.</source>
      <translation>Vanaf de dijklijn; links negatief. De kruinhoogte wordt daar uit het hoogtemodel gelezen.</translation>
    </message>
    <message>
      <source>From the entry (m)</source>
      <translation>Vanaf het intredepunt (m)</translation>
    </message>
    <message>
      <source>From the geometry (derived).</source>
      <translation>Uit de geometrie (afgeleid).</translation>
    </message>
    <message>
      <source>From the ground line to the pipe's top, before a raise.</source>
      <translation>Van de maaiveldlijn tot de bovenkant van de leiding, vóór ophoging.</translation>
    </message>
    <message>
      <source>From the ground line to the pipe's top, with a raise.</source>
      <translation>Van de maaiveldlijn tot de bovenkant van de leiding, inclusief ophoging.</translation>
    </message>
    <message>
      <source>From the ground, or the bed of the water, to the pipe's top.</source>
      <translation>Van het maaiveld of de waterbodem tot de bovenkant van de leiding.</translation>
    </message>
    <message>
      <source>From the norm's z-jump chart; give all three. Else a scaled numerical beam gives them.</source>
      <translation>Uit de z-spronggrafiek van de norm; geef alle drie op. Anders volgen ze uit een geschaald numeriek liggermodel.</translation>
    </message>
    <message>
      <source>From the norm. Without it, the envelope takes an estimate.</source>
      <translation>Uit de norm. Zonder deze waarde rekent de omhullende met een schatting.</translation>
    </message>
    <message>
      <source>From the pipe to the road's edge; 0 for a pipe under the road.</source>
      <translation>Van de leiding tot de rand van de weg; 0 voor een leiding onder de weg.</translation>
    </message>
    <message>
      <source>From the same formulas, for that pipe. It replaces the value above.</source>
      <translation>Met dezelfde formules, voor die leiding. Dit vervangt de waarde hierboven.</translation>
    </message>
    <message>
      <source>From the terrain</source>
      <translation>Uit het hoogtemodel</translation>
    </message>
    <message>
      <source>From the weights of the layers, divided by 1.1.</source>
      <translation>Uit het gewicht van de grondlagen, gedeeld door 1,1.</translation>
    </message>
    <message>
      <source>From the weights of the layers, times 1.1.</source>
      <translation>Uit de gewichten van de lagen, maal 1,1.</translation>
    </message>
    <message>
      <source>From toe to toe. Helpdesk Water gives 10 m, after NEN 3651 9.6.2; the dike's manager may differ.</source>
      <translation>Van teen tot teen. Helpdesk Water noemt 10 m, naar NEN 3651 9.6.2; de keringbeheerder kan daarvan afwijken.</translation>
    </message>
    <message>
      <source>From toe to toe. Needed without terrain or toe lines.</source>
      <translation>Van teen tot teen. Nodig zonder hoogtemodel of teenlijnen.</translation>
    </message>
    <message>
      <source>From trough to crest, along the middle of the sheet.</source>
      <translation>Van golfdal tot golftop, in het hart van de plaat.</translation>
    </message>
    <message>
      <source>Full text</source>
      <translation>Volledige tekst</translation>
    </message>
    <message>
      <source>Furthest left toe</source>
      <translation>Verste linkerteen</translation>
    </message>
    <message>
      <source>Furthest right toe</source>
      <translation>Verste rechterteen</translation>
    </message>
    <message>
      <source>GEF or BRO file</source>
      <translation>GEF- of BRO-bestand</translation>
    </message>
    <message>
      <source>Gaps in the terrain</source>
      <translation>Gaten in het hoogtemodel</translation>
    </message>
    <message>
      <source>Gas</source>
      <translation>Gas</translation>
    </message>
    <message>
      <source>Gas HP</source>
      <translation>Gas HD</translation>
    </message>
    <message>
      <source>Gas LP</source>
      <translation>Gas LD</translation>
    </message>
    <message>
      <source>Gas company</source>
      <translation>Gasnetbeheerder</translation>
    </message>
    <message>
      <source>Gas transport</source>
      <translation>Gastransport</translation>
    </message>
    <message>
      <source>Gas Ø160</source>
      <translation>Gas Ø160</translation>
    </message>
    <message>
      <source>Gas, high pressure</source>
      <translation>Gas, hoge druk</translation>
    </message>
    <message>
      <source>Gas, high-pressure distribution</source>
      <translation>Gas, hogedrukdistributie</translation>
    </message>
    <message>
      <source>Gas, low pressure</source>
      <translation>Gas, lage druk</translation>
    </message>
    <message>
      <source>Gas, or no pressure</source>
      <translation>Gas, of drukloos</translation>
    </message>
    <message>
      <source>General</source>
      <translation>Algemeen</translation>
    </message>
    <message>
      <source>Get open data</source>
      <translation>Open data ophalen</translation>
    </message>
    <message>
      <source>Get open data here</source>
      <translation>Hier open data ophalen</translation>
    </message>
    <message>
      <source>Give a finite number, or leave the value out.</source>
      <translation>Geef een eindig getal op, of laat de waarde weg.</translation>
    </message>
    <message>
      <source>Give a plan line or typed segments and sections, not both.</source>
      <translation>Geef een tracé op, of segmenten en doorsneden, maar niet beide.</translation>
    </message>
    <message>
      <source>Give all three of C, m⁻ and m⁺. Those that are typed are not used.</source>
      <translation>Geef C, m⁻ en m⁺ alle drie op. De ingevoerde waarden zijn niet gebruikt.</translation>
    </message>
    <message>
      <source>Give at least two different points.</source>
      <translation>Geef ten minste twee verschillende punten op.</translation>
    </message>
    <message>
      <source>Give at least two points of this line, with rising stations.</source>
      <translation>Geef minstens twee punten van deze lijn op, met oplopende metrering.</translation>
    </message>
    <message>
      <source>Give at least two points, with rising distances.</source>
      <translation>Geef ten minste twee punten op, met oplopende afstanden.</translation>
    </message>
    <message>
      <source>Give each layer a top and a lower bottom, and list the layers from the top down.</source>
      <translation>Geef elke laag een bovenkant en een lagere onderkant, en zet de lagen van boven naar beneden.</translation>
    </message>
    <message>
      <source>Give either the answer, or both ends of a range.</source>
      <translation>Geef óf het antwoord, óf beide grenzen van een bandbreedte.</translation>
    </message>
    <message>
      <source>Give the head difference in the form, and the paths follow from the geometry. Or add your own.</source>
      <translation>Vul het verval in het formulier in; de kwelwegen volgen dan uit de geometrie. Of voeg zelf kwelwegen toe.</translation>
    </message>
    <message>
      <source>Give the wall thickness: the COMSIMA report has no usual wall for this material and diameter.</source>
      <translation>Geef de wanddikte op: het COMSIMA-rapport heeft geen gebruikelijke wanddikte voor dit materiaal en deze diameter.</translation>
    </message>
    <message>
      <source>Gives all selected crossings one value.</source>
      <translation>Geeft alle geselecteerde kruisingen één waarde.</translation>
    </message>
    <message>
      <source>Gives each pipe its utilisation (stress over strength) from pressure, soil, traffic and differential settlement, after KWR's COMSIMA model. With draws it adds the probability of failure; 10,000 draws resolve 0.1%. Use it to rank what to replace first: it is no NEN design check.</source>
      <translation>Bepaalt per leiding de benuttingsgraad (spanning gedeeld door sterkte) door druk, grond, verkeer en zettingsverschil, volgens het COMSIMA-model van KWR. Met trekkingen komt de faalkans erbij; 10.000 trekkingen maken 0,1% zichtbaar. Gebruik dit om vervanging te prioriteren: het is geen NEN-ontwerptoets.</translation>
    </message>
    <message>
      <source>Gives the allowed mud pressure in clay, loam and peat.</source>
      <translation>Bepaalt de toelaatbare boorspoeldruk in klei, leem en veen.</translation>
    </message>
    <message>
      <source>Gives the axle load: 240 kN on a main road, 158 kN on a regional or local road and 108 kN in a street.</source>
      <translation>Bepaalt de aslast: 240 kN op een hoofdweg, 158 kN op een regionale of lokale weg en 108 kN in een straat.</translation>
    </message>
    <message>
      <source>Gives the bearing capacity of clay, loam and peat.</source>
      <translation>Bepaalt het evenwichtsdraagvermogen van klei, leem en veen.</translation>
    </message>
    <message>
      <source>Gives the pressure that a flow needs on top of the yield stress.</source>
      <translation>Bepaalt de druk die een debiet vraagt boven op de zwichtspanning.</translation>
    </message>
    <message>
      <source>Gives the properties and design factors. Without it the strength is not assessed.</source>
      <translation>Bepaalt de eigenschappen en rekenfactoren. Zonder materiaal wordt de sterkte niet beoordeeld.</translation>
    </message>
    <message>
      <source>Gives the weights and the friction angle. Sand, the stiffest, bends a settling pipe most.</source>
      <translation>Bepaalt de gewichten en de wrijvingshoek. Zand is het stijfst en buigt een zakkende leiding het meest.</translation>
    </message>
    <message>
      <source>Goes before a groundwater depth. Needs the crest level, which the terrain gives.</source>
      <translation>Gaat voor op een grondwaterdiepte. Vereist de kruinhoogte, die uit het hoogtemodel volgt.</translation>
    </message>
    <message>
      <source>Governing check</source>
      <translation>Maatgevende toets</translation>
    </message>
    <message>
      <source>Grade of PE</source>
      <translation>PE-klasse</translation>
    </message>
    <message>
      <source>Graph I</source>
      <translation>Grafiek I</translation>
    </message>
    <message>
      <source>Graph I is for heavy transports, graph II for ordinary roads.</source>
      <translation>Grafiek I geldt voor zware transporten, grafiek II voor gewone wegen.</translation>
    </message>
    <message>
      <source>Graph II</source>
      <translation>Grafiek II</translation>
    </message>
    <message>
      <source>Gravity pipe</source>
      <translation>Vrijvervalleiding</translation>
    </message>
    <message>
      <source>Gravity sewer</source>
      <translation>Vrijvervalriool</translation>
    </message>
    <message>
      <source>Greatest axial stress</source>
      <translation>Grootste langsspanning</translation>
    </message>
    <message>
      <source>Greatest cover</source>
      <translation>Maximale dekking</translation>
    </message>
    <message>
      <source>Greatest cover (m)</source>
      <translation>Maximale dekking (m)</translation>
    </message>
    <message>
      <source>Greatest cover beside the dike: {most} m (now {now:.2f} m).</source>
      <translation>Grootste dekking naast de dijk: {most} m (nu {now:.2f} m).</translation>
    </message>
    <message>
      <source>Greatest cover: {greatest} m (now {now:.2f} m).</source>
      <translation>Maximale dekking: {greatest} m (nu {now:.2f} m).</translation>
    </message>
    <message>
      <source>Greatest cover: {greatest} m, with a least cover of {least:.3g} m.</source>
      <translation>Maximale dekking: {greatest} m, bij een minimale dekking van {least:.3g} m.</translation>
    </message>
    <message>
      <source>Greatest differential settlement: {limit} mm (now {now:.4g} mm).</source>
      <translation>Maximaal zettingsverschil: {limit} mm (nu {now:.4g} mm).</translation>
    </message>
    <message>
      <source>Greatest distance from the dike line (m)</source>
      <translation>Grootste afstand vanaf de dijklijn (m)</translation>
    </message>
    <message>
      <source>Greatest distance to a sounding (m)</source>
      <translation>Maximale afstand tot een sondering (m)</translation>
    </message>
    <message>
      <source>Greatest head that the path takes</source>
      <translation>Maximaal opneembaar verval</translation>
    </message>
    <message>
      <source>Greatest height of the dike (m)</source>
      <translation>Grootste dijkhoogte (m)</translation>
    </message>
    <message>
      <source>Greatest hoop stress</source>
      <translation>Grootste omtreksspanning</translation>
    </message>
    <message>
      <source>Greatest pull force</source>
      <translation>Grootste trekkracht</translation>
    </message>
    <message>
      <source>Greatest pump flow</source>
      <translation>Maximaal pompdebiet</translation>
    </message>
    <message>
      <source>Greatest pump head</source>
      <translation>Maximale opvoerhoogte</translation>
    </message>
    <message>
      <source>Greatest raise of the dike: {limit} m, if the toes and the settlement stay as given.</source>
      <translation>Maximale ophoging van de dijk: {limit} m, bij gelijke teenlijnen en zetting.</translation>
    </message>
    <message>
      <source>Grey iron</source>
      <translation>Grijs gietijzer</translation>
    </message>
    <message>
      <source>Ground</source>
      <translation>Maaiveld</translation>
    </message>
    <message>
      <source>Ground above the pipe</source>
      <translation>Maaiveld boven de leiding</translation>
    </message>
    <message>
      <source>Ground along the bore</source>
      <translation>Maaiveld langs de boring</translation>
    </message>
    <message>
      <source>Ground level [m NAP]</source>
      <translation>Maaiveld [m NAP]</translation>
    </message>
    <message>
      <source>Ground line</source>
      <translation>Maaiveldlijn</translation>
    </message>
    <message>
      <source>Ground, m NAP</source>
      <translation>Maaiveld, m NAP</translation>
    </message>
    <message>
      <source>Ground, schematic</source>
      <translation>Maaiveld, schematisch</translation>
    </message>
    <message>
      <source>Groundwater</source>
      <translation>Grondwater</translation>
    </message>
    <message>
      <source>Groundwater depth</source>
      <translation>Grondwaterdiepte</translation>
    </message>
    <message>
      <source>Groundwater depth [m]</source>
      <translation>Grondwaterdiepte [m]</translation>
    </message>
    <message>
      <source>Groundwater depth after the raise</source>
      <translation>Grondwaterdiepte na ophoging</translation>
    </message>
    <message>
      <source>Groundwater depth below the ground</source>
      <translation>Grondwaterdiepte onder maaiveld</translation>
    </message>
    <message>
      <source>Groundwater depth beside the dike</source>
      <translation>Grondwaterdiepte naast de dijk</translation>
    </message>
    <message>
      <source>Groundwater depth under the crest</source>
      <translation>Grondwaterdiepte onder de kruin</translation>
    </message>
    <message>
      <source>Groundwater level</source>
      <translation>Grondwaterstand</translation>
    </message>
    <message>
      <source>Groundwater lies below the pipe for the loads, and at ground level for implosion and uplift.</source>
      <translation>Het grondwater staat voor de belastingen onder de leiding, en voor implosie en opdrijven op maaiveld.</translation>
    </message>
    <message>
      <source>Groundwater lies below the pipe.</source>
      <translation>Het grondwater staat onder de leiding.</translation>
    </message>
    <message>
      <source>Groundwater line</source>
      <translation>Grondwaterlijn</translation>
    </message>
    <message>
      <source>Groundwater: {depth} m.</source>
      <translation>Grondwater: {depth} m.</translation>
    </message>
    <message>
      <source>Half angle of the arcs</source>
      <translation>Halve hoek van de bogen</translation>
    </message>
    <message>
      <source>Half length of the crater</source>
      <translation>Halve lengte van de erosiekrater</translation>
    </message>
    <message>
      <source>Half of graph II</source>
      <translation>Helft van grafiek II</translation>
    </message>
    <message>
      <source>Half the axle load of table 2.2 of the COMSIMA report.</source>
      <translation>De halve aslast uit tabel 2.2 van het COMSIMA-rapport.</translation>
    </message>
    <message>
      <source>Half the diameter of the hole of this stage.</source>
      <translation>De halve diameter van het boorgat in deze fase.</translation>
    </message>
    <message>
      <source>Half the dike's width</source>
      <translation>Halve dijkbreedte</translation>
    </message>
    <message>
      <source>Half width of the crater</source>
      <translation>Halve breedte van de erosiekrater</translation>
    </message>
    <message>
      <source>Halves the crater's length, where a large hole is ruled out. Needs joints that take tension.</source>
      <translation>Halveert de kraterlengte als een groot gat is uitgesloten. Vereist trekvaste verbindingen.</translation>
    </message>
    <message>
      <source>Hand in</source>
      <translation>Indienen</translation>
    </message>
    <message>
      <source>Head at the hole</source>
      <translation>Drukhoogte bij het gat</translation>
    </message>
    <message>
      <source>Head difference</source>
      <translation>Verval</translation>
    </message>
    <message>
      <source>Head in the layer</source>
      <translation>Stijghoogte in de laag</translation>
    </message>
    <message>
      <source>Header line #{keyword}: {reason}</source>
      <translation>Kopregel #{keyword}: {reason}</translation>
    </message>
    <message>
      <source>Heat</source>
      <translation>Warmte</translation>
    </message>
    <message>
      <source>Heavy clay</source>
      <translation>Zware klei</translation>
    </message>
    <message>
      <source>Height at the furthest left toe</source>
      <translation>Hoogte bij de verste linkerteen</translation>
    </message>
    <message>
      <source>Height at the furthest right toe</source>
      <translation>Hoogte bij de verste rechterteen</translation>
    </message>
    <message>
      <source>Height of the dike on its higher side</source>
      <translation>Dijkhoogte aan de hoogste zijde</translation>
    </message>
    <message>
      <source>Height of the mud</source>
      <translation>Hoogte vloeistofkolom</translation>
    </message>
    <message>
      <source>Height of the profile</source>
      <translation>Profielhoogte</translation>
    </message>
    <message>
      <source>Height of the water</source>
      <translation>Hoogte van de waterkolom</translation>
    </message>
    <message>
      <source>Height of the water above the pipe</source>
      <translation>Waterhoogte boven de leiding</translation>
    </message>
    <message>
      <source>Height on the left</source>
      <translation>Hoogte links</translation>
    </message>
    <message>
      <source>Height on the left after the raise</source>
      <translation>Hoogte links na ophoging</translation>
    </message>
    <message>
      <source>Height on the right</source>
      <translation>Hoogte rechts</translation>
    </message>
    <message>
      <source>Height on the right after the raise</source>
      <translation>Hoogte rechts na ophoging</translation>
    </message>
    <message>
      <source>Height, if not round</source>
      <translation>Hoogte, indien niet rond</translation>
    </message>
    <message>
      <source>Height, left (m)</source>
      <translation>Hoogte links (m)</translation>
    </message>
    <message>
      <source>Height, right (m)</source>
      <translation>Hoogte rechts (m)</translation>
    </message>
    <message>
      <source>Heights × {factor}</source>
      <translation>Hoogten × {factor}</translation>
    </message>
    <message>
      <source>Help</source>
      <translation>Help</translation>
    </message>
    <message>
      <source>Helpdesk Water, citing NEN 3651 9.6.2</source>
      <translation>Helpdesk Water, met verwijzing naar NEN 3651 9.6.2</translation>
    </message>
    <message>
      <source>Highest pressure that needs no replacement wall: {bar} bar.</source>
      <translation>Hoogste druk zonder vervangende waterkering: {bar} bar.</translation>
    </message>
    <message>
      <source>Highest pressure: {bar} bar (now {now:.4g} bar).</source>
      <translation>Hoogste druk: {bar} bar (nu {now:.4g} bar).</translation>
    </message>
    <message>
      <source>Highest unity check</source>
      <translation>Hoogste unity check</translation>
    </message>
    <message>
      <source>Hogging coefficient</source>
      <translation>Coëfficiënt steunpuntsmoment</translation>
    </message>
    <message>
      <source>Hogging moment, m⁻·C²</source>
      <translation>Steunpuntsmoment, m⁻·C²</translation>
    </message>
    <message>
      <source>Holds</source>
      <translation>Voldoet</translation>
    </message>
    <message>
      <source>Holds for</source>
      <translation>Geldt voor</translation>
    </message>
    <message>
      <source>Holds for: {scope}</source>
      <translation>Geldt voor: {scope}</translation>
    </message>
    <message>
      <source>Hoop stress</source>
      <translation>Omtreksspanning</translation>
    </message>
    <message>
      <source>Hoop stress from the pressure</source>
      <translation>Omtreksspanning door de druk</translation>
    </message>
    <message>
      <source>Hoop stress without pressure</source>
      <translation>Omtreksspanning zonder druk</translation>
    </message>
    <message>
      <source>Horizontal bedding</source>
      <translation>Horizontale bedding</translation>
    </message>
    <message>
      <source>Horizontal load</source>
      <translation>Horizontale belasting</translation>
    </message>
    <message>
      <source>How much thinner than nominal a steel wall may be.</source>
      <translation>Hoeveel dunner dan nominaal een stalen wand mag zijn.</translation>
    </message>
    <message>
      <source>How the pipe is laid. An existing pipe gets a stress and a probability of failure, not a design check.</source>
      <translation>Hoe de leiding wordt aangelegd. Een bestaande leiding krijgt een spanning en een faalkans, geen ontwerptoets.</translation>
    </message>
    <message>
      <source>H³·Di⁵: the pressure head cubed, times the inner diameter to the fifth power, both in m. A wall is needed from 1 m⁸, and from 10 bar. Below both, none is.</source>
      <translation>H³·Di⁵: de drukhoogte tot de derde macht maal de inwendige diameter tot de vijfde, beide in m. Een vervangende waterkering is nodig vanaf 1 m⁸ of vanaf 10 bar; onder beide grenzen niet.</translation>
    </message>
    <message>
      <source>If it is {other}, the pipe fails.</source>
      <translation>Bij {other} voldoet de leiding niet.</translation>
    </message>
    <message>
      <source>If it is {other}, the pipe is not assessed.</source>
      <translation>Bij {other} wordt de leiding niet beoordeeld.</translation>
    </message>
    <message>
      <source>If it is {other}, the pipe passes with measures.</source>
      <translation>Bij {other} voldoet de leiding met maatregelen.</translation>
    </message>
    <message>
      <source>If it is {other}, the pipe passes.</source>
      <translation>Bij {other} voldoet de leiding.</translation>
    </message>
    <message>
      <source>Implosion</source>
      <translation>Implosie</translation>
    </message>
    <message>
      <source>Implosion in the pull-back</source>
      <translation>Implosie bij intrekken</translation>
    </message>
    <message>
      <source>Import</source>
      <translation>Importeren</translation>
    </message>
    <message>
      <source>Import a KLIC delivery</source>
      <translation>KLIC-levering importeren</translation>
    </message>
    <message>
      <source>Import soundings and boreholes</source>
      <translation>Sonderingen en grondboringen importeren</translation>
    </message>
    <message>
      <source>Importance factor</source>
      <translation>Importantiefactor</translation>
    </message>
    <message>
      <source>In header line #{keyword}, a comma may be a decimal mark. Write a decimal point.</source>
      <translation>In kopregel #{keyword} kan een komma een decimaalteken zijn. Gebruik een decimale punt.</translation>
    </message>
    <message>
      <source>In metres of liquid. Leave it empty if it is not known: 0 would give no crater.</source>
      <translation>In meters vloeistofkolom. Laat leeg als die onbekend is: 0 zou geen erosiekrater geven.</translation>
    </message>
    <message>
      <source>In three dimensions.</source>
      <translation>In drie dimensies.</translation>
    </message>
    <message>
      <source>Indirect load</source>
      <translation>Indirect overgedragen belasting</translation>
    </message>
    <message>
      <source>Inner</source>
      <translation>Binnendijks</translation>
    </message>
    <message>
      <source>Inner diameter</source>
      <translation>Inwendige diameter</translation>
    </message>
    <message>
      <source>Inner toe</source>
      <translation>Binnenteen</translation>
    </message>
    <message>
      <source>Input</source>
      <translation>Invoer</translation>
    </message>
    <message>
      <source>Inputs</source>
      <translation>Invoer</translation>
    </message>
    <message>
      <source>Inside</source>
      <translation>Binnen</translation>
    </message>
    <message>
      <source>Inside the zone</source>
      <translation>Binnen de zone</translation>
    </message>
    <message>
      <source>Inside the zone, {distance:.1f} m on, the pipe goes over into {other}, of another material, size, pressure or build. That pipe is not checked here: move the joint out of the zone, or check it as well.</source>
      <translation>Binnen de zone, na {distance:.1f} m, gaat de leiding over in {other}, die afwijkt in materiaal, maat, druk of uitvoering. Die leiding is hier niet getoetst: leg de verbinding buiten de zone, of toets die leiding ook.</translation>
    </message>
    <message>
      <source>Inside the zone. The pipe is checked as straight; a bend of more than 10° gets a warning.</source>
      <translation>Binnen de zone. De leiding wordt als recht getoetst; een bocht van meer dan 10° geeft een waarschuwing.</translation>
    </message>
    <message>
      <source>Installation</source>
      <translation>Aanleg</translation>
    </message>
    <message>
      <source>Installation method</source>
      <translation>Aanlegmethode</translation>
    </message>
    <message>
      <source>Instead of a rating, where the adjoining line has the same material and outer diameter.</source>
      <translation>In plaats van een drukklasse, als de veldstrekking hetzelfde materiaal en dezelfde uitwendige diameter heeft.</translation>
    </message>
    <message>
      <source>Internal pressure</source>
      <translation>Inwendige druk</translation>
    </message>
    <message>
      <source>Intrusion into the zone (m)</source>
      <translation>Overlap met de zone (m)</translation>
    </message>
    <message>
      <source>Invert level at the end (NAP)</source>
      <translation>B.o.b. eind (NAP)</translation>
    </message>
    <message>
      <source>Invert level at the start (NAP)</source>
      <translation>B.o.b. begin (NAP)</translation>
    </message>
    <message>
      <source>It cannot be read as a spreadsheet. Save it as .xlsx.</source>
      <translation>Het is niet te lezen als werkblad. Sla het op als .xlsx.</translation>
    </message>
    <message>
      <source>It counts as typed for each of these crossings.</source>
      <translation>Het telt bij elk van deze kruisingen als ingevoerd.</translation>
    </message>
    <message>
      <source>It fails, but it is not certain that the zone reaches it.</source>
      <translation>Deze voldoet niet, maar het is niet zeker dat de zone tot daar reikt.</translation>
    </message>
    <message>
      <source>It fails, whatever the unknowns are.</source>
      <translation>Voldoet niet, ongeacht de onbekenden.</translation>
    </message>
    <message>
      <source>It has no sheet with the columns '{answer}' and '{code}' of a request.</source>
      <translation>Het heeft geen blad met de kolommen '{answer}' en '{code}' van een verzoek.</translation>
    </message>
    <message>
      <source>It has no time span, and serves to compare pipes.</source>
      <translation>De kans geldt niet voor een periode en dient om leidingen te vergelijken.</translation>
    </message>
    <message>
      <source>It is not known where the bore passes the dike: give that station, and the dike's toes and height.</source>
      <translation>Het is onbekend waar de boring de dijk kruist: geef die metrering op, met de teenlijnen en de hoogte van de dijk.</translation>
    </message>
    <message>
      <source>It is not laid in a trench, and needs a check of its own.</source>
      <translation>De leiding ligt niet in een open sleuf, en moet afzonderlijk worden getoetst.</translation>
    </message>
    <message>
      <source>It lies in the zone of a crossing, and needs no wall or seepage screen of its own.</source>
      <translation>De leiding ligt in de zone van een kruising, en heeft geen eigen vervangende waterkering of kwelscherm nodig.</translation>
    </message>
    <message>
      <source>It must be a list of pairs of numbers, such as [[0, 1.5], [20, 1.2]].</source>
      <translation>De waarde moet een lijst van getallenparen zijn, zoals [[0, 1.5], [20, 1.2]].</translation>
    </message>
    <message>
      <source>It must be a whole number, not {value}.</source>
      <translation>De waarde moet een geheel getal zijn, niet {value}.</translation>
    </message>
    <message>
      <source>It must be at least {bound}, not {value}.</source>
      <translation>De waarde moet minstens {bound} zijn, niet {value}.</translation>
    </message>
    <message>
      <source>It must be at most {bound}, not {value}. Check the unit.</source>
      <translation>De waarde mag hoogstens {bound} zijn, niet {value}. Controleer de eenheid.</translation>
    </message>
    <message>
      <source>It must be more than {bound}, not {value}.</source>
      <translation>De waarde moet groter zijn dan {bound}, niet {value}.</translation>
    </message>
    <message>
      <source>It must be text, not {value}.</source>
      <translation>De waarde moet tekst zijn, niet {value}.</translation>
    </message>
    <message>
      <source>It must be true or false, not {value}.</source>
      <translation>De waarde moet true of false zijn, niet {value}.</translation>
    </message>
    <message>
      <source>It must give inputs one of these origins: {names}.</source>
      <translation>De herkomst van de invoer moet een van deze zijn: {names}.</translation>
    </message>
    <message>
      <source>It must give the values that were filled in. Remove it, or save again.</source>
      <translation>Hier horen de ingevulde waarden te staan. Verwijder dit, of sla opnieuw op.</translation>
    </message>
    <message>
      <source>It passes with measures, whatever the unknowns are.</source>
      <translation>Voldoet met maatregelen, ongeacht de onbekenden.</translation>
    </message>
    <message>
      <source>It passes, whatever the unknowns are.</source>
      <translation>Voldoet, ongeacht de onbekenden.</translation>
    </message>
    <message>
      <source>It was not known on the map, so it is added to them.</source>
      <translation>Die was op de kaart niet bekend en wordt er dus bij opgeteld.</translation>
    </message>
    <message>
      <source>Its 4H zone on the left</source>
      <translation>4H-zone links</translation>
    </message>
    <message>
      <source>Its 4H zone on the right</source>
      <translation>4H-zone rechts</translation>
    </message>
    <message>
      <source>Its coordinates are in {system}, not in RD New.</source>
      <translation>De coördinaten zijn in {system}, niet in RD New.</translation>
    </message>
    <message>
      <source>Its coordinates are not those of a line.</source>
      <translation>De coördinaten vormen geen lijn.</translation>
    </message>
    <message>
      <source>Its crater cannot reach the 4H zone.</source>
      <translation>De krater kan de 4H-zone niet bereiken.</translation>
    </message>
    <message>
      <source>Its invert level</source>
      <translation>De binnenonderkant (b.o.b.)</translation>
    </message>
    <message>
      <source>Its length over its radius, unless it is given.</source>
      <translation>De lengte gedeeld door de straal, tenzij opgegeven.</translation>
    </message>
    <message>
      <source>Jacked</source>
      <translation>Persing</translation>
    </message>
    <message>
      <source>Jacked part</source>
      <translation>Geperst deel</translation>
    </message>
    <message>
      <source>Join the adjoining line outside the zone.</source>
      <translation>Sluit buiten de zone aan op de veldstrekking.</translation>
    </message>
    <message>
      <source>Joint outside the safety zone</source>
      <translation>Aansluiting buiten de veiligheidszone</translation>
    </message>
    <message>
      <source>Joint rotation</source>
      <translation>Hoekverdraaiing</translation>
    </message>
    <message>
      <source>Joint rotation [°]</source>
      <translation>Hoekverdraaiing [°]</translation>
    </message>
    <message>
      <source>Joint rotation: {rotation:.1f}°, of {allowed}° allowed.</source>
      <translation>Hoekverdraaiing: {rotation:.1f}°, bij {allowed}° toelaatbaar.</translation>
    </message>
    <message>
      <source>Joint spacing</source>
      <translation>Buislengte</translation>
    </message>
    <message>
      <source>Joint spacing: {spacing} m.</source>
      <translation>Buislengte: {spacing} m.</translation>
    </message>
    <message>
      <source>Joints</source>
      <translation>Verbindingen</translation>
    </message>
    <message>
      <source>Joints in the pull-back</source>
      <translation>Verbindingen bij het intrekken</translation>
    </message>
    <message>
      <source>Joints take tension</source>
      <translation>Verbindingen trekvast</translation>
    </message>
    <message>
      <source>Joints that can pull apart double the crater's length. PE and steel are assumed to be welded.</source>
      <translation>Niet-trekvaste verbindingen verdubbelen de kraterlengte. PE en staal gelden als gelast.</translation>
    </message>
    <message>
      <source>KLIC deliveries (*.zip *.xml *.gml);;All files (*)</source>
      <translation>KLIC-leveringen (*.zip *.xml *.gml);;Alle bestanden (*)</translation>
    </message>
    <message>
      <source>KLIC delivery</source>
      <translation>KLIC-levering</translation>
    </message>
    <message>
      <source>KLIC delivery…</source>
      <translation>KLIC-levering…</translation>
    </message>
    <message>
      <source>KLIC pipes</source>
      <translation>KLIC-leidingen</translation>
    </message>
    <message>
      <source>KLIC pipes {name}</source>
      <translation>KLIC-leidingen {name}</translation>
    </message>
    <message>
      <source>KLIC theme</source>
      <translation>KLIC-thema</translation>
    </message>
    <message>
      <source>Kind of zone</source>
      <translation>Soort zone</translation>
    </message>
    <message>
      <source>L</source>
      <translation>L</translation>
    </message>
    <message>
      <source>Label in the delivery</source>
      <translation>Label in de levering</translation>
    </message>
    <message>
      <source>Laid part</source>
      <translation>Gelegd deel</translation>
    </message>
    <message>
      <source>Lane's factor for the soil along the path. The IJmeer report takes 7.</source>
      <translation>De factor van Lane voor de grond langs de kwelweg. Het IJmeer-rapport gebruikt 7.</translation>
    </message>
    <message>
      <source>Language</source>
      <translation>Taal</translation>
    </message>
    <message>
      <source>Language of the report</source>
      <translation>Taal van het rapport</translation>
    </message>
    <message>
      <source>Last limit of the zone</source>
      <translation>Laatste grens van de zone</translation>
    </message>
    <message>
      <source>Last station that is checked</source>
      <translation>Laatste getoetste doorsnede</translation>
    </message>
    <message>
      <source>Last toe</source>
      <translation>Laatste teen</translation>
    </message>
    <message>
      <source>Lasting load on the ring</source>
      <translation>Permanente belasting op de ring</translation>
    </message>
    <message>
      <source>Lay-out</source>
      <translation>Ligging</translation>
    </message>
    <message>
      <source>Layer</source>
      <translation>Laag</translation>
    </message>
    <message>
      <source>Layers</source>
      <translation>Lagen</translation>
    </message>
    <message>
      <source>Layout template</source>
      <translation>Lay-outsjabloon</translation>
    </message>
    <message>
      <source>Least area of the wall</source>
      <translation>Minimale oppervlakte van de wanddoorsnede</translation>
    </message>
    <message>
      <source>Least axial stress</source>
      <translation>Kleinste langsspanning</translation>
    </message>
    <message>
      <source>Least bedding constant</source>
      <translation>Minimale beddingsconstante</translation>
    </message>
    <message>
      <source>Least cover</source>
      <translation>Minimale dekking</translation>
    </message>
    <message>
      <source>Least cover (m)</source>
      <translation>Minimale dekking (m)</translation>
    </message>
    <message>
      <source>Least cover beside the dike: {least} m (now {now:.2f} m).</source>
      <translation>Kleinste dekking naast de dijk: {least} m (nu {now:.2f} m).</translation>
    </message>
    <message>
      <source>Least cover between the toes</source>
      <translation>Minimale dekking van teen tot teen</translation>
    </message>
    <message>
      <source>Least cover: {least} m (now {now:.2f} m).</source>
      <translation>Minimale dekking: {least} m (nu {now:.2f} m).</translation>
    </message>
    <message>
      <source>Least cover: {least} m, with a greatest cover of {greatest:.3g} m.</source>
      <translation>Minimale dekking: {least} m, bij een maximale dekking van {greatest:.3g} m.</translation>
    </message>
    <message>
      <source>Least distance between the axes</source>
      <translation>Kleinste afstand hart op hart</translation>
    </message>
    <message>
      <source>Least distance from the dike line (m)</source>
      <translation>Kleinste afstand vanaf de dijklijn (m)</translation>
    </message>
    <message>
      <source>Least distance to the dike line (m)</source>
      <translation>Kleinste afstand tot de dijklijn (m)</translation>
    </message>
    <message>
      <source>Least hoop stress</source>
      <translation>Kleinste omtreksspanning</translation>
    </message>
    <message>
      <source>Least radius of the bore</source>
      <translation>Kleinste straal van de boring</translation>
    </message>
    <message>
      <source>Least radius of the pipe</source>
      <translation>Minimale buigstraal leiding</translation>
    </message>
    <message>
      <source>Least radius of the rods</source>
      <translation>Minimale buigstraal van de boorstangen</translation>
    </message>
    <message>
      <source>Least ring stiffness</source>
      <translation>Minimale ringstijfheid</translation>
    </message>
    <message>
      <source>Least wall thickness</source>
      <translation>Minimale wanddikte</translation>
    </message>
    <message>
      <source>Left</source>
      <translation>Links</translation>
    </message>
    <message>
      <source>Left out, as they are cables, ducts or sleeves: {kinds}.</source>
      <translation>Weggelaten, omdat het kabels, ducts of mantelbuizen zijn: {kinds}.</translation>
    </message>
    <message>
      <source>Left toe</source>
      <translation>Teen links</translation>
    </message>
    <message>
      <source>Left toe unbounded</source>
      <translation>Teen links onbegrensd</translation>
    </message>
    <message>
      <source>Legend</source>
      <translation>Legenda</translation>
    </message>
    <message>
      <source>Length (m)</source>
      <translation>Lengte (m)</translation>
    </message>
    <message>
      <source>Length above ground</source>
      <translation>Lengte boven maaiveld</translation>
    </message>
    <message>
      <source>Length along the bore</source>
      <translation>Lengte langs de boorlijn</translation>
    </message>
    <message>
      <source>Length along the dike (m)</source>
      <translation>Lengte langs de dijk (m)</translation>
    </message>
    <message>
      <source>Length along the pipe</source>
      <translation>Lengte langs de leiding</translation>
    </message>
    <message>
      <source>Length along the pipe, weighted with α</source>
      <translation>Lengte langs de leiding, gewogen met α</translation>
    </message>
    <message>
      <source>Length in plan</source>
      <translation>Horizontale lengte</translation>
    </message>
    <message>
      <source>Length in the hole</source>
      <translation>Lengte in het boorgat</translation>
    </message>
    <message>
      <source>Length near the entry and exit</source>
      <translation>Lengte nabij in- en uittredepunt</translation>
    </message>
    <message>
      <source>Length of one wave</source>
      <translation>Golflengte</translation>
    </message>
    <message>
      <source>Length of the pipe</source>
      <translation>Lengte van de leiding</translation>
    </message>
    <message>
      <source>Length of the replacement wall</source>
      <translation>Lengte vervangende waterkering (langs de dijk)</translation>
    </message>
    <message>
      <source>Length of the segment</source>
      <translation>Segmentlengte</translation>
    </message>
    <message>
      <source>Length of the span</source>
      <translation>Lengte van de overspanning</translation>
    </message>
    <message>
      <source>Length of the wall along the dike</source>
      <translation>Lengte van de vervangende waterkering langs de dijk</translation>
    </message>
    <message>
      <source>Length to the entry</source>
      <translation>Lengte tot het intredepunt</translation>
    </message>
    <message>
      <source>Length to the exit</source>
      <translation>Lengte tot het uittredepunt</translation>
    </message>
    <message>
      <source>Lets the estimate give the zone and a verdict. It is not the norm's crater.</source>
      <translation>De schatting geeft dan de zone en een oordeel. Het is niet de krater van de norm.</translation>
    </message>
    <message>
      <source>Level of the entry</source>
      <translation>Niveau van het intredepunt</translation>
    </message>
    <message>
      <source>Level of the exit</source>
      <translation>Niveau van het uittredepunt</translation>
    </message>
    <message>
      <source>Level of the other bore</source>
      <translation>Niveau andere boring</translation>
    </message>
    <message>
      <source>Level of the pipe's top</source>
      <translation>Bovenkant leiding</translation>
    </message>
    <message>
      <source>Level of the pipe's top (NAP)</source>
      <translation>Bovenkant leiding (NAP)</translation>
    </message>
    <message>
      <source>Level under the dike</source>
      <translation>Gestrekt onder de dijk</translation>
    </message>
    <message>
      <source>Levels</source>
      <translation>Niveaus</translation>
    </message>
    <message>
      <source>Levels of the other bore</source>
      <translation>Niveaus andere boring</translation>
    </message>
    <message>
      <source>Levels of the pipe's axis</source>
      <translation>Niveaus van de hartlijn</translation>
    </message>
    <message>
      <source>Light clay</source>
      <translation>Lichte klei</translation>
    </message>
    <message>
      <source>Lightest wall that needs no measures: {wall}.</source>
      <translation>Dunste wand zonder maatregelen: {wall}.</translation>
    </message>
    <message>
      <source>Lightest wall: {wall}.</source>
      <translation>Dunste wand: {wall}.</translation>
    </message>
    <message>
      <source>Limit</source>
      <translation>Grenswaarde</translation>
    </message>
    <message>
      <source>Limit of the k-jump method</source>
      <translation>Grens van de k-sprongmethode</translation>
    </message>
    <message>
      <source>Limit of the zone on the left, from the dike line</source>
      <translation>Zonegrens links, vanaf de dijklijn</translation>
    </message>
    <message>
      <source>Limit of the zone on the right, from the dike line</source>
      <translation>Zonegrens rechts, vanaf de dijklijn</translation>
    </message>
    <message>
      <source>Limit pressure</source>
      <translation>Limietdruk</translation>
    </message>
    <message>
      <source>Line of the other bore</source>
      <translation>Tracé andere boring</translation>
    </message>
    <message>
      <source>Line of the other dike</source>
      <translation>Lijn van de andere dijk</translation>
    </message>
    <message>
      <source>Line of the pipe's top</source>
      <translation>Verloop bovenkant leiding</translation>
    </message>
    <message>
      <source>Line {line} has more cells than the header. Quote a decimal comma.</source>
      <translation>Regel {line} heeft meer cellen dan de kopregel. Zet een getal met een decimale komma tussen aanhalingstekens.</translation>
    </message>
    <message>
      <source>Line {line} is not valid XML, or not in the encoding that the file declares. Download the file again.</source>
      <translation>Regel {line} is geen geldige XML, of heeft niet de tekencodering die het bestand opgeeft. Download het bestand opnieuw.</translation>
    </message>
    <message>
      <source>Lines along the crest, or some metres off it. Or draw a dike.</source>
      <translation>Lijnen over de kruin, of enkele meters ernaast. Of teken een dijk.</translation>
    </message>
    <message>
      <source>Lines with a diameter, a medium and a pressure. Or draw a pipe.</source>
      <translation>Lijnen met een diameter, een medium en een druk. Of teken een leiding.</translation>
    </message>
    <message>
      <source>Liquid</source>
      <translation>Vloeistof</translation>
    </message>
    <message>
      <source>Liquid or gas</source>
      <translation>Vloeistof of gas</translation>
    </message>
    <message>
      <source>Liquid, with or without pressure</source>
      <translation>Vloeistof, met of zonder druk</translation>
    </message>
    <message>
      <source>Little margin outside the zone</source>
      <translation>Weinig marge buiten de zone</translation>
    </message>
    <message>
      <source>Load a case file</source>
      <translation>Rekengeval laden</translation>
    </message>
    <message>
      <source>Load a case file…</source>
      <translation>Rekengeval laden…</translation>
    </message>
    <message>
      <source>Load case</source>
      <translation>Belastinggeval</translation>
    </message>
    <message>
      <source>Load case: {case}</source>
      <translation>Belastinggeval: {case}</translation>
    </message>
    <message>
      <source>Load cases</source>
      <translation>Belastinggevallen</translation>
    </message>
    <message>
      <source>Load on the bed</source>
      <translation>Belasting op de bedding</translation>
    </message>
    <message>
      <source>Load on the span</source>
      <translation>Belasting op de overspanning</translation>
    </message>
    <message>
      <source>Load rules</source>
      <translation>Regels laden</translation>
    </message>
    <message>
      <source>Load the demo</source>
      <translation>Demo laden</translation>
    </message>
    <message>
      <source>Loads and stresses</source>
      <translation>Belastingen en spanningen</translation>
    </message>
    <message>
      <source>Loads in service</source>
      <translation>Belastingen bedrijfsfase</translation>
    </message>
    <message>
      <source>Load…</source>
      <translation>Laden…</translation>
    </message>
    <message>
      <source>Loam</source>
      <translation>Leem</translation>
    </message>
    <message>
      <source>Loam, medium stiff</source>
      <translation>Leem, matig vast</translation>
    </message>
    <message>
      <source>Loam, soft</source>
      <translation>Leem, slap</translation>
    </message>
    <message>
      <source>Loam, stiff</source>
      <translation>Leem, vast</translation>
    </message>
    <message>
      <source>Logo</source>
      <translation>Logo</translation>
    </message>
    <message>
      <source>Long enough</source>
      <translation>Lang genoeg</translation>
    </message>
    <message>
      <source>Long-term modulus</source>
      <translation>E-modulus lange duur</translation>
    </message>
    <message>
      <source>Long-term strength</source>
      <translation>Langeduursterkte</translation>
    </message>
    <message>
      <source>Long-term stress, without traffic</source>
      <translation>Langeduurspanning, zonder verkeer</translation>
    </message>
    <message>
      <source>Look at the toes</source>
      <translation>Teen onzeker</translation>
    </message>
    <message>
      <source>Loss of wall thickness</source>
      <translation>Wanddikteverlies</translation>
    </message>
    <message>
      <source>Loss of wall: {loss} mm.</source>
      <translation>Wanddikteverlies: {loss} mm.</translation>
    </message>
    <message>
      <source>Lower bound of the probability</source>
      <translation>Ondergrens van de faalkans</translation>
    </message>
    <message>
      <source>Lower bound of the probability (95%)</source>
      <translation>Ondergrens van de faalkans (95%)</translation>
    </message>
    <message>
      <source>Lowers the allowed stress and deflection. The water board sets it; 0.75 is the strictest.</source>
      <translation>Verlaagt de toelaatbare spanning en deflectie. Het waterschap stelt de factor vast; 0,75 is het strengst.</translation>
    </message>
    <message>
      <source>Lowers the load on a bore line, as in the Flexwell report, except under a planned raise.</source>
      <translation>Verlaagt de belasting op een boorlijn, zoals in het Flexwell-rapport, behalve onder een geplande ophoging.</translation>
    </message>
    <message>
      <source>Lowest level</source>
      <translation>Diepste niveau</translation>
    </message>
    <message>
      <source>Lowest level {level:.1f} m NAP</source>
      <translation>Diepste punt {level:.1f} m NAP</translation>
    </message>
    <message>
      <source>MRS for plastics, tensile strength for iron. Steel takes its yield strength instead.</source>
      <translation>MRS voor kunststof, treksterkte voor gietijzer. Voor staal geldt de rekgrens.</translation>
    </message>
    <message>
      <source>Made by</source>
      <translation>Gemaakt met</translation>
    </message>
    <message>
      <source>Make the pipe in the zone 20% stronger for pressure than the adjoining line, and join it outside.</source>
      <translation>Maak de leiding in de zone op inwendige druk 20% sterker dan de veldstrekking, en sluit buiten de zone aan.</translation>
    </message>
    <message>
      <source>Makes a point, with its soil layers, of each sounding and borehole in GEF files and XML files from the BRO. Choose one file, or a folder. Save it as a GeoPackage: a shapefile cannot hold the layers.</source>
      <translation>Maakt een punt met grondlagen van elke sondering en grondboring in GEF-bestanden en XML-bestanden uit de BRO. Kies één bestand of een map. Sla op als GeoPackage: de grondlagen passen niet in een shapefile.</translation>
    </message>
    <message>
      <source>Makes one layer, ready to check, of the water, sewer, gas, oil, heat and other pipes in a KLIC delivery (IMKL 1.2, 2.0 or 3.0). Choose the zip from Kadaster, or the XML file in it.</source>
      <translation>Maakt één laag, klaar om te toetsen, van de water-, riool-, gas-, olie-, warmte- en overige leidingen in een KLIC-levering (IMKL 1.2, 2.0 of 3.0). Kies de zip van het Kadaster, of het XML-bestand daarin.</translation>
    </message>
    <message>
      <source>Map of the crossing</source>
      <translation>Kaart van de kruising</translation>
    </message>
    <message>
      <source>Map of the crossings</source>
      <translation>Kaart van de kruisingen</translation>
    </message>
    <message>
      <source>Margins, one at a time</source>
      <translation>Marges, elk afzonderlijk</translation>
    </message>
    <message>
      <source>Marks the pipe. It is checked as if it were in use.</source>
      <translation>Markeert de leiding. Ze wordt getoetst alsof ze in gebruik is.</translation>
    </message>
    <message>
      <source>Material</source>
      <translation>Materiaal</translation>
    </message>
    <message>
      <source>Material factor</source>
      <translation>Materiaalfactor</translation>
    </message>
    <message>
      <source>Material in the delivery</source>
      <translation>Materiaal in de levering</translation>
    </message>
    <message>
      <source>Material or grade</source>
      <translation>Materiaal of klasse</translation>
    </message>
    <message>
      <source>Material properties</source>
      <translation>Materiaaleigenschappen</translation>
    </message>
    <message>
      <source>Maximum flow</source>
      <translation>Maximaal debiet</translation>
    </message>
    <message>
      <source>Maximum head</source>
      <translation>Maximale opvoerhoogte</translation>
    </message>
    <message>
      <source>Mean bedding constant</source>
      <translation>Gemiddelde beddingsconstante</translation>
    </message>
    <message>
      <source>Mean depth of the pipe's upper half</source>
      <translation>Gemiddelde diepte van de bovenste leidinghelft</translation>
    </message>
    <message>
      <source>Mean diameter</source>
      <translation>Gemiddelde diameter</translation>
    </message>
    <message>
      <source>Mean effective stress</source>
      <translation>Gemiddelde korrelspanning</translation>
    </message>
    <message>
      <source>Mean effective unit weight</source>
      <translation>Gemiddeld effectief volumegewicht</translation>
    </message>
    <message>
      <source>Mean radius</source>
      <translation>Gemiddelde straal</translation>
    </message>
    <message>
      <source>Mean spring</source>
      <translation>Gemiddelde veer</translation>
    </message>
    <message>
      <source>Mean springs: capacity in N/mm</source>
      <translation>Gemiddelde veren: draagvermogen in N/mm</translation>
    </message>
    <message>
      <source>Mean springs: stiffness in N/mm²</source>
      <translation>Gemiddelde veren: stijfheid in N/mm²</translation>
    </message>
    <message>
      <source>Mean utilisation of the draws</source>
      <translation>Gemiddelde benuttingsgraad van de trekkingen</translation>
    </message>
    <message>
      <source>Meanings of codes</source>
      <translation>Betekenis van codes</translation>
    </message>
    <message>
      <source>Meanings of codes, such as 'material: 1 = PVC; material: 2 = steel'</source>
      <translation>Betekenis van codes, zoals 'materiaal: 1 = PVC; materiaal: 2 = staal'</translation>
    </message>
    <message>
      <source>Measure of the settlement</source>
      <translation>Maat voor de zetting</translation>
    </message>
    <message>
      <source>Measures</source>
      <translation>Maatregelen</translation>
    </message>
    <message>
      <source>Medium</source>
      <translation>Medium</translation>
    </message>
    <message>
      <source>Medium of the design pipe</source>
      <translation>Medium van de ontwerpleiding</translation>
    </message>
    <message>
      <source>Method</source>
      <translation>Methode</translation>
    </message>
    <message>
      <source>Method ({basis}): {source}</source>
      <translation>Methode ({basis}): {source}</translation>
    </message>
    <message>
      <source>Method: {basis}.</source>
      <translation>Methode: {basis}.</translation>
    </message>
    <message>
      <source>Missing, and never assumed: {labels}.</source>
      <translation>Ontbreekt en wordt nooit aangenomen: {labels}.</translation>
    </message>
    <message>
      <source>Moment coefficient</source>
      <translation>Momentcoëfficiënt</translation>
    </message>
    <message>
      <source>Moment coefficient for indirect load</source>
      <translation>Momentcoëfficiënt voor indirecte belasting</translation>
    </message>
    <message>
      <source>Moment coefficient with side support</source>
      <translation>Momentcoëfficiënt met horizontale steundruk</translation>
    </message>
    <message>
      <source>Moment factor</source>
      <translation>Momentfactor</translation>
    </message>
    <message>
      <source>Moment from traffic</source>
      <translation>Moment door verkeer</translation>
    </message>
    <message>
      <source>Moment in the level plane</source>
      <translation>Moment in het horizontale vlak</translation>
    </message>
    <message>
      <source>Moment in the upright plane</source>
      <translation>Moment in het verticale vlak</translation>
    </message>
    <message>
      <source>Moment, kNm</source>
      <translation>Moment, kNm</translation>
    </message>
    <message>
      <source>Moment, up to {most} kNm</source>
      <translation>Moment, tot {most} kNm</translation>
    </message>
    <message>
      <source>More inputs</source>
      <translation>Meer invoer</translation>
    </message>
    <message>
      <source>More toe lines</source>
      <translation>Meer teenlijnen</translation>
    </message>
    <message>
      <source>Motorway or main road</source>
      <translation>Autosnelweg of hoofdweg</translation>
    </message>
    <message>
      <source>Mud flow of the pilot</source>
      <translation>Debiet bij pilotboring</translation>
    </message>
    <message>
      <source>Mud flow of the pull-back</source>
      <translation>Debiet bij intrekken</translation>
    </message>
    <message>
      <source>Mud flow of the reaming</source>
      <translation>Debiet bij ruimen</translation>
    </message>
    <message>
      <source>Mud loss of the pilot</source>
      <translation>Verlies bij pilotboring</translation>
    </message>
    <message>
      <source>Mud loss of the pull-back</source>
      <translation>Verlies bij intrekken</translation>
    </message>
    <message>
      <source>Mud loss of the reaming</source>
      <translation>Verlies bij ruimen</translation>
    </message>
    <message>
      <source>Mud pressure</source>
      <translation>Boorspoeldruk</translation>
    </message>
    <message>
      <source>Mud pressure along the bore</source>
      <translation>Boorspoeldruk langs de boring</translation>
    </message>
    <message>
      <source>Mud pressure on the pipe</source>
      <translation>Boorspoeldruk op de leiding</translation>
    </message>
    <message>
      <source>Mud pressure with its margin</source>
      <translation>Boorspoeldruk met marge</translation>
    </message>
    <message>
      <source>Mud pressure, bar</source>
      <translation>Boorspoeldruk, bar</translation>
    </message>
    <message>
      <source>Mud pressure, kN/m²</source>
      <translation>Boorspoeldruk, kN/m²</translation>
    </message>
    <message>
      <source>N</source>
      <translation>N</translation>
    </message>
    <message>
      <source>NEN 3650/3651:2012</source>
      <translation>NEN 3650/3651:2012</translation>
    </message>
    <message>
      <source>NEN 3650/3651:2020</source>
      <translation>NEN 3650/3651:2020</translation>
    </message>
    <message>
      <source>Name</source>
      <translation>Naam</translation>
    </message>
    <message>
      <source>Name of the other bore</source>
      <translation>Naam andere boring</translation>
    </message>
    <message>
      <source>Name of the other dike</source>
      <translation>Naam van de andere dijk</translation>
    </message>
    <message>
      <source>Name of the section</source>
      <translation>Naam van de doorsnede</translation>
    </message>
    <message>
      <source>Natural horizontal length</source>
      <translation>Natuurlijke horizontale lengte</translation>
    </message>
    <message>
      <source>Natural vertical length</source>
      <translation>Natuurlijke verticale lengte</translation>
    </message>
    <message>
      <source>Natural, m</source>
      <translation>Natuurlijk, m</translation>
    </message>
    <message>
      <source>Needed</source>
      <translation>Benodigd</translation>
    </message>
    <message>
      <source>Needed mud pressure</source>
      <translation>Benodigde boorspoeldruk</translation>
    </message>
    <message>
      <source>Needs a wall of unknown length</source>
      <translation>Vervangende waterkering nodig, lengte onbekend</translation>
    </message>
    <message>
      <source>Neutral line, outwards from where the arcs meet</source>
      <translation>Neutrale lijn, naar buiten vanaf het raakpunt van de bogen</translation>
    </message>
    <message>
      <source>Neutral load</source>
      <translation>Neutrale belasting</translation>
    </message>
    <message>
      <source>Neutral soil load</source>
      <translation>Neutrale grondbelasting</translation>
    </message>
    <message>
      <source>Neutral soil pressure</source>
      <translation>Neutrale gronddruk</translation>
    </message>
    <message>
      <source>New study…</source>
      <translation>Nieuwe studie…</translation>
    </message>
    <message>
      <source>No check then fails, but the pipe is not assessed. {reason}</source>
      <translation>Geen enkele toets wordt dan nog overschreden, maar de leiding wordt niet beoordeeld. {reason}</translation>
    </message>
    <message>
      <source>No check then fails, but the pipe stays not assessed.</source>
      <translation>Geen enkele toets wordt dan nog overschreden, maar de leiding blijft niet beoordeeld.</translation>
    </message>
    <message>
      <source>No clear crest was found, so the highest ground between the toes is taken. Check the height.</source>
      <translation>Er is geen duidelijke kruin gevonden; daarom geldt het hoogste punt tussen de teenlijnen. Controleer de hoogte.</translation>
    </message>
    <message>
      <source>No column is recognised. Name them such as material, outer_diameter_mm and medium.</source>
      <translation>Geen enkele kolom is herkend. Geef ze namen als material, outer_diameter_mm en medium.</translation>
    </message>
    <message>
      <source>No crossing is open. Pick a pipe on the map, or draw one.</source>
      <translation>Er is geen kruising geopend. Kies een leiding op de kaart, of teken er een.</translation>
    </message>
    <message>
      <source>No dike shapes the settlement here: give its length, or a settlement line.</source>
      <translation>Hier bepaalt geen dijk de vorm van de zetting: geef de zettingslengte op, of een zettingslijn.</translation>
    </message>
    <message>
      <source>No field of the pipes was recognised. Choose the fields below, or type the values per crossing.</source>
      <translation>Geen enkel veld van de leidingen is herkend. Kies hieronder de velden, of vul de waarden per kruising in.</translation>
    </message>
    <message>
      <source>No field of {layer} names a soil, such as zand, zavel, klei or veen. Choose the field, or add one.</source>
      <translation>Geen enkel veld van {layer} noemt een grondsoort, zoals zand, zavel, klei of veen. Kies het veld, of voeg er een toe.</translation>
    </message>
    <message>
      <source>No field of {layer} was recognised. Choose them under the advanced parameters.</source>
      <translation>Geen enkel veld van {layer} is herkend. Kies de velden bij de geavanceerde parameters.</translation>
    </message>
    <message>
      <source>No flexible joints.</source>
      <translation>Geen flexibele verbindingen.</translation>
    </message>
    <message>
      <source>No head difference is given. The seepage path holds up to a head of {head:.2f} m; more takes a larger screen.</source>
      <translation>Er is geen verval opgegeven. De kwelweg voldoet tot een verval van {head:.2f} m; daarboven is een groter kwelscherm nodig.</translation>
    </message>
    <message>
      <source>No layer with fields is chosen for this.</source>
      <translation>Hiervoor is geen laag met velden gekozen.</translation>
    </message>
    <message>
      <source>No least cover is given, so the pipe is taken to lie no shallower anywhere in the zone.</source>
      <translation>Er is geen minimale dekking opgegeven; aangenomen is dat de leiding nergens in de zone ondieper ligt.</translation>
    </message>
    <message>
      <source>No levels</source>
      <translation>Geen hoogten</translation>
    </message>
    <message>
      <source>No other bore lies within 5 m.</source>
      <translation>Binnen 5 m ligt geen andere boring.</translation>
    </message>
    <message>
      <source>No pipe crosses a dike line. Check the layers and their coordinate systems.</source>
      <translation>Geen enkele leiding kruist een dijklijn. Controleer de lagen en hun coördinatensystemen.</translation>
    </message>
    <message>
      <source>No pipe crosses {dike}.</source>
      <translation>Geen enkele leiding kruist {dike}.</translation>
    </message>
    <message>
      <source>No pipe is made with an SDR under 5. Correct it, or give the wall thickness.</source>
      <translation>Buizen met een SDR onder 5 bestaan niet. Verbeter de waarde, of geef de wanddikte op.</translation>
    </message>
    <message>
      <source>No pressure</source>
      <translation>Drukloos</translation>
    </message>
    <message>
      <source>No question is open that a rule can answer.</source>
      <translation>Er staat geen vraag open die met een regel te beantwoorden is.</translation>
    </message>
    <message>
      <source>No raise of the dike is planned.</source>
      <translation>Er is geen ophoging van de dijk gepland.</translation>
    </message>
    <message>
      <source>No road</source>
      <translation>Geen weg</translation>
    </message>
    <message>
      <source>No road lies within 5 m.</source>
      <translation>Binnen 5 m ligt geen weg.</translation>
    </message>
    <message>
      <source>No sounding: the soil is given or assumed</source>
      <translation>Geen sondering: de grond is opgegeven of aangenomen</translation>
    </message>
    <message>
      <source>No such pipe runs along a dike. Parallel pipes are sought when all crossings are checked.</source>
      <translation>Er ligt geen leiding van die soort langs een dijk. Parallelle leidingen worden gezocht bij het toetsen van alle kruisingen.</translation>
    </message>
    <message>
      <source>No terrain</source>
      <translation>Geen hoogten</translation>
    </message>
    <message>
      <source>No traffic</source>
      <translation>Geen verkeer</translation>
    </message>
    <message>
      <source>No traffic.</source>
      <translation>Geen verkeer.</translation>
    </message>
    <message>
      <source>No wall up to {pressure} bar.</source>
      <translation>Geen vervangende waterkering tot {pressure} bar.</translation>
    </message>
    <message>
      <source>No.</source>
      <translation>Nr.</translation>
    </message>
    <message>
      <source>No. on the map</source>
      <translation>Nr. op de kaart</translation>
    </message>
    <message>
      <source>Nominal or inner size</source>
      <translation>Nominale of inwendige maat</translation>
    </message>
    <message>
      <source>None</source>
      <translation>Geen</translation>
    </message>
    <message>
      <source>None: the dike's measures are given</source>
      <translation>Geen: de afmetingen van de dijk zijn opgegeven</translation>
    </message>
    <message>
      <source>Normalised joint rotation</source>
      <translation>Genormaliseerde hoekverdraaiing</translation>
    </message>
    <message>
      <source>Normalised moment</source>
      <translation>Genormaliseerd moment</translation>
    </message>
    <message>
      <source>Not assessed</source>
      <translation>Niet beoordeeld</translation>
    </message>
    <message>
      <source>Not assessed ({count}): {reason}</source>
      <translation>Niet beoordeeld ({count}): {reason}</translation>
    </message>
    <message>
      <source>Not assessed yet. Fill in what is needed of the pipe.</source>
      <translation>Nog niet beoordeeld. Vul de benodigde leidinggegevens in.</translation>
    </message>
    <message>
      <source>Not assessed. Nothing could be checked.</source>
      <translation>Niet beoordeeld. Er kon niets worden getoetst.</translation>
    </message>
    <message>
      <source>Not assessed. {reason}</source>
      <translation>Niet beoordeeld. {reason}</translation>
    </message>
    <message>
      <source>Not clear</source>
      <translation>Onduidelijk</translation>
    </message>
    <message>
      <source>Not known</source>
      <translation>Onbekend</translation>
    </message>
    <message>
      <source>Not known, so at ground level.</source>
      <translation>Onbekend, dus op maaiveld.</translation>
    </message>
    <message>
      <source>Not known, so far below the pipe.</source>
      <translation>Onbekend, dus ver onder de leiding.</translation>
    </message>
    <message>
      <source>Not needed</source>
      <translation>Niet nodig</translation>
    </message>
    <message>
      <source>Not round</source>
      <translation>Niet rond</translation>
    </message>
    <message>
      <source>Not settled</source>
      <translation>Staat niet vast</translation>
    </message>
    <message>
      <source>Not stated</source>
      <translation>Niet vermeld</translation>
    </message>
    <message>
      <source>Notes</source>
      <translation>Opmerkingen</translation>
    </message>
    <message>
      <source>Nothing could be checked.</source>
      <translation>Er kon niets worden getoetst.</translation>
    </message>
    <message>
      <source>Nothing of {layer} lies near the pipes. Check its coordinate system.</source>
      <translation>Niets uit {layer} ligt bij de leidingen. Controleer het coördinatensysteem.</translation>
    </message>
    <message>
      <source>Number of draws</source>
      <translation>Aantal trekkingen</translation>
    </message>
    <message>
      <source>Number of elements</source>
      <translation>Aantal elementen</translation>
    </message>
    <message>
      <source>Number of pipes</source>
      <translation>Aantal leidingen</translation>
    </message>
    <message>
      <source>OK</source>
      <translation>OK</translation>
    </message>
    <message>
      <source>Of a laid or jacked pipe inside the zone. The default is DikeCross's own; the dike's manager may ask more.</source>
      <translation>Van een gelegde of geperste leiding binnen de zone. De standaardwaarde is van DikeCross zelf; de keringbeheerder kan meer eisen.</translation>
    </message>
    <message>
      <source>Of all its bends, in both planes together.</source>
      <translation>Van alle bochten, horizontaal en verticaal gecombineerd.</translation>
    </message>
    <message>
      <source>Of each bend of more than 10°. Else 1.5 times the diameter.</source>
      <translation>Van elke bocht van meer dan 10°. Anders 1,5 maal de diameter.</translation>
    </message>
    <message>
      <source>Of its axis, at that station.</source>
      <translation>Van de hartlijn, bij die metrering.</translation>
    </message>
    <message>
      <source>Of the axis.</source>
      <translation>Van de hartlijn.</translation>
    </message>
    <message>
      <source>Of the axis; else as drawn, or deep enough for cover and seepage. A new level replaces drawn ones.</source>
      <translation>Van de hartlijn; anders zoals getekend, of diep genoeg voor dekking en kwel. Een nieuw niveau vervangt de getekende ligging.</translation>
    </message>
    <message>
      <source>Of the bend in which the pipe is led into the hole.</source>
      <translation>Van de bocht waarmee de leiding het boorgat in gaat.</translation>
    </message>
    <message>
      <source>Of the inner arc, to the middle of the sheet.</source>
      <translation>Van de binnenste boog, tot het hart van de plaat.</translation>
    </message>
    <message>
      <source>Of the outer arc, to the middle of the sheet.</source>
      <translation>Van de buitenste boog, tot het hart van de plaat.</translation>
    </message>
    <message>
      <source>Of the path that the water takes without the pipe.</source>
      <translation>Van de weg die het water zonder de leiding neemt.</translation>
    </message>
    <message>
      <source>Of the path that the water takes without the pipe; 0 if it runs level.</source>
      <translation>Van de weg die het water zonder de leiding neemt; 0 als die horizontaal loopt.</translation>
    </message>
    <message>
      <source>Of the soil above the groundwater.</source>
      <translation>Van de grond boven het grondwater.</translation>
    </message>
    <message>
      <source>Of the soil below the groundwater.</source>
      <translation>Van de grond onder het grondwater.</translation>
    </message>
    <message>
      <source>Of the soil that the trench is filled with.</source>
      <translation>Van de grond waarmee de sleuf wordt aangevuld.</translation>
    </message>
    <message>
      <source>Of the steel grade. The default is that of the lowest common grade.</source>
      <translation>Van de staalsoort. Standaard die van de laagste gangbare soort.</translation>
    </message>
    <message>
      <source>Of the stiffest soil in the bend, with factors of 1.25 on the modulus and 1.6 on the result.</source>
      <translation>Van de stijfste grond in de bocht, met factoren van 1,25 op de E-modulus en 1,6 op het resultaat.</translation>
    </message>
    <message>
      <source>Of the strength test, where that is higher than required.</source>
      <translation>Van de sterktebeproeving, als die hoger is dan vereist.</translation>
    </message>
    <message>
      <source>Of the vertical bend between the slope and the level part.</source>
      <translation>Van de verticale bocht tussen het hellende en het horizontale deel.</translation>
    </message>
    <message>
      <source>Of the wall's material.</source>
      <translation>Van het wandmateriaal.</translation>
    </message>
    <message>
      <source>Of these, by joint rotation alone</source>
      <translation>Waarvan alleen door hoekverdraaiing</translation>
    </message>
    <message>
      <source>Of this segment.</source>
      <translation>Van dit segment.</translation>
    </message>
    <message>
      <source>Of those, {count} wait for nothing else.</source>
      <translation>Daarvan wachten er {count} op niets anders.</translation>
    </message>
    <message>
      <source>Of {count} soundings along these dikes, the {limit} nearest are fetched. Zoom in to get the others.</source>
      <translation>Van de {count} sonderingen langs deze dijken zijn de {limit} dichtstbijzijnde opgehaald. Zoom in voor de overige.</translation>
    </message>
    <message>
      <source>Off the map: where its line lies square to the bore, with its left towards lower stations.</source>
      <translation>Zonder kaart: waar de dijklijn haaks op de boring ligt, met links aan de kant van de lagere metrering.</translation>
    </message>
    <message>
      <source>Oil, chemicals or dangerous contents</source>
      <translation>Olie, chemicaliën of gevaarlijke inhoud</translation>
    </message>
    <message>
      <source>On the ground line.</source>
      <translation>Op de maaiveldlijn.</translation>
    </message>
    <message>
      <source>On the map it follows from the lines. Else from the place of the dike line and the wider side.</source>
      <translation>Volgt op de kaart uit de lijnen. Anders uit de plaats van de dijklijn en de breedste zijde.</translation>
    </message>
    <message>
      <source>On the map, a slope that runs into water goes on at 1:3 down to this level, and has its toe there.</source>
      <translation>Op de kaart loopt een talud dat het water in gaat onder 1:3 door tot deze hoogte, en heeft daar zijn teen.</translation>
    </message>
    <message>
      <source>On the map, each side's height is this level minus the terrain's level at the toe.</source>
      <translation>Op de kaart is de hoogte per zijde dit niveau min het maaiveld bij de teen.</translation>
    </message>
    <message>
      <source>On the water side. The section shows it; no check uses it.</source>
      <translation>Aan de waterzijde. Het profiel toont de waterstand; geen toets rekent ermee.</translation>
    </message>
    <message>
      <source>One object in the XML is larger than {limit} MB.</source>
      <translation>Eén object in de XML is groter dan {limit} MB.</translation>
    </message>
    <message>
      <source>One of: {options}.</source>
      <translation>Kies uit: {options}.</translation>
    </message>
    <message>
      <source>Only a gas pipe takes a typed crater. Empty it, or change the medium.</source>
      <translation>Een erosiekrater invoeren kan alleen bij een gasleiding. Maak de waarde leeg, of wijzig het medium.</translation>
    </message>
    <message>
      <source>Only a pipe without pressure has no crater. Never assumed.</source>
      <translation>Alleen een drukloze leiding heeft geen erosiekrater. Wordt nooit aangenomen.</translation>
    </message>
    <message>
      <source>Only one end of the pipe has an invert level, {level} m; the other is empty or 0. Fill it in, or give the cover.</source>
      <translation>Maar één eind van de leiding heeft een b.o.b., {level} m; de andere is leeg of 0. Vul die in, of geef de dekking op.</translation>
    </message>
    <message>
      <source>Only round pipes are calculated.</source>
      <translation>Alleen ronde leidingen worden berekend.</translation>
    </message>
    <message>
      <source>Only the pull-back is calculated. Give sections for the pipe in service and the mud pressure.</source>
      <translation>Alleen het intrekken is berekend. Geef doorsneden op voor de bedrijfsfase en de boorspoeldruk.</translation>
    </message>
    <message>
      <source>Only those with doubtful toes: {count}</source>
      <translation>Alleen met onzekere teen: {count}</translation>
    </message>
    <message>
      <source>Open a study</source>
      <translation>Studie openen</translation>
    </message>
    <message>
      <source>Open on its own</source>
      <translation>Los openen</translation>
    </message>
    <message>
      <source>Open questions (JSON)</source>
      <translation>Open vragen (JSON)</translation>
    </message>
    <message>
      <source>Open study…</source>
      <translation>Studie openen…</translation>
    </message>
    <message>
      <source>Open the folder {name}</source>
      <translation>Map {name} openen</translation>
    </message>
    <message>
      <source>Open trench</source>
      <translation>Open sleuf</translation>
    </message>
    <message>
      <source>Open {file}</source>
      <translation>{file} openen</translation>
    </message>
    <message>
      <source>Operator</source>
      <translation>Netbeheerder</translation>
    </message>
    <message>
      <source>Operator not known</source>
      <translation>Netbeheerder onbekend</translation>
    </message>
    <message>
      <source>Optional. Import them below; a crossing takes the soil of the nearest.</source>
      <translation>Optioneel. Importeer ze hieronder; een kruising krijgt de grond van de dichtstbijzijnde.</translation>
    </message>
    <message>
      <source>Optional. They win over the toes that are found in the terrain.</source>
      <translation>Optioneel. Ze hebben voorrang op de teen uit het hoogtemodel.</translation>
    </message>
    <message>
      <source>Or at least</source>
      <translation>Of ten minste</translation>
    </message>
    <message>
      <source>Origin</source>
      <translation>Herkomst</translation>
    </message>
    <message>
      <source>Other bores</source>
      <translation>Andere boringen</translation>
    </message>
    <message>
      <source>Other crossings of this pipe that moved along: {count}.</source>
      <translation>Andere kruisingen van deze leiding die zijn meeverplaatst: {count}.</translation>
    </message>
    <message>
      <source>Other dikes near the bore</source>
      <translation>Andere dijken bij de boring</translation>
    </message>
    <message>
      <source>Other material</source>
      <translation>Ander materiaal</translation>
    </message>
    <message>
      <source>Other or unknown</source>
      <translation>Overig of onbekend</translation>
    </message>
    <message>
      <source>Other pipe in the zone is checked</source>
      <translation>Andere leiding in de zone is getoetst</translation>
    </message>
    <message>
      <source>Other requirements at a dike</source>
      <translation>Overige eisen bij een waterkering</translation>
    </message>
    <message>
      <source>Outer</source>
      <translation>Buitendijks</translation>
    </message>
    <message>
      <source>Outer diameter</source>
      <translation>Uitwendige diameter</translation>
    </message>
    <message>
      <source>Outer diameter (mm)</source>
      <translation>Uitwendige diameter (mm)</translation>
    </message>
    <message>
      <source>Outer diameter over wall thickness. Gives the wall where that is left empty.</source>
      <translation>Uitwendige diameter gedeeld door wanddikte. Bepaalt de wanddikte als die leeg blijft.</translation>
    </message>
    <message>
      <source>Outer or inner side</source>
      <translation>Buiten- of binnenzijde</translation>
    </message>
    <message>
      <source>Outer toe</source>
      <translation>Buitenteen</translation>
    </message>
    <message>
      <source>Outlook</source>
      <translation>Vooruitzicht</translation>
    </message>
    <message>
      <source>Outlook '{outlook}': {count}</source>
      <translation>Vooruitzicht '{outlook}': {count}</translation>
    </message>
    <message>
      <source>Outlook for the strength</source>
      <translation>Vooruitzicht sterkte</translation>
    </message>
    <message>
      <source>Outlook for the wall</source>
      <translation>Vooruitzicht vervangende waterkering</translation>
    </message>
    <message>
      <source>Outlook: {outlook}</source>
      <translation>Vooruitzicht: {outlook}</translation>
    </message>
    <message>
      <source>Outside</source>
      <translation>Buiten</translation>
    </message>
    <message>
      <source>Outside the layers, as in the dike's body, the soil of the trench holds.</source>
      <translation>Buiten de lagen, zoals in het dijklichaam, geldt de grond van de sleuf.</translation>
    </message>
    <message>
      <source>Outside the zones, too little mud margin over this length is usual, and leaves the verdict alone.</source>
      <translation>Buiten de zones is te weinig marge op de boorspoeldruk over deze lengte gebruikelijk; het oordeel verandert er niet door.</translation>
    </message>
    <message>
      <source>Over the dike</source>
      <translation>Over de dijk</translation>
    </message>
    <message>
      <source>Over the dike the pipe bends at the toes and the crest, but it was checked as straight.</source>
      <translation>Over de dijk heeft de leiding bochten bij de tenen en de kruin, maar zij is als recht getoetst.</translation>
    </message>
    <message>
      <source>Over this path, where it differs from the head over the dike.</source>
      <translation>Over deze kwelweg, als het afwijkt van het verval over de dijk.</translation>
    </message>
    <message>
      <source>Overview</source>
      <translation>Overzicht</translation>
    </message>
    <message>
      <source>PDF files (*.pdf);;HTML files (*.html)</source>
      <translation>PDF-bestanden (*.pdf);;HTML-bestanden (*.html)</translation>
    </message>
    <message>
      <source>PE of unknown grade</source>
      <translation>PE van onbekende klasse</translation>
    </message>
    <message>
      <source>PE100</source>
      <translation>PE100</translation>
    </message>
    <message>
      <source>PE40</source>
      <translation>PE40</translation>
    </message>
    <message>
      <source>PE80</source>
      <translation>PE80</translation>
    </message>
    <message>
      <source>PVC</source>
      <translation>PVC</translation>
    </message>
    <message>
      <source>Page</source>
      <translation>Blz.</translation>
    </message>
    <message>
      <source>Page {page} of {pages}</source>
      <translation>Pagina {page} van {pages}</translation>
    </message>
    <message>
      <source>Pairs of a distance along the pipe from the dike line and a level in m NAP. Needs terrain.</source>
      <translation>Paren van een afstand langs de leiding vanaf de dijklijn en een hoogte in m NAP. Vereist een hoogtemodel.</translation>
    </message>
    <message>
      <source>Pairs of a distance along the pipe from the dike line and a level, in m. Else a plain dike.</source>
      <translation>Paren van een afstand langs de leiding vanaf de dijklijn en een niveau, in m. Anders een schematische dijk.</translation>
    </message>
    <message>
      <source>Pairs of a distance along the pipe from the dike line and a level, in m. Replaces the covers.</source>
      <translation>Paren van een afstand langs de leiding vanaf de dijklijn en een niveau, in m. Vervangt de dekkingen.</translation>
    </message>
    <message>
      <source>Pairs of a distance along the pipe from the dike line, in m, and the expected settlement, in mm. Replaces the differential settlement.</source>
      <translation>Paren van een afstand langs de leiding vanaf de dijklijn, in m, en de verwachte zetting, in mm. Vervangt het zettingsverschil.</translation>
    </message>
    <message>
      <source>Pairs of stations between which the ground line is only interpolated.</source>
      <translation>Paren van metreringen waartussen de maaiveldlijn alleen is geïnterpoleerd.</translation>
    </message>
    <message>
      <source>Pairs of x and y, in m, from the dike's left to its right. Else the pipe is straight in plan.</source>
      <translation>Paren van x en y, in m, van links van de dijk naar rechts. Anders is de leiding recht in bovenaanzicht.</translation>
    </message>
    <message>
      <source>Parallel</source>
      <translation>Parallel</translation>
    </message>
    <message>
      <source>Parallel pipes</source>
      <translation>Parallelle leidingen</translation>
    </message>
    <message>
      <source>Part of the cover that is the dike's body</source>
      <translation>Deel van de dekking dat dijklichaam is</translation>
    </message>
    <message>
      <source>Part of the pipe above the groundwater</source>
      <translation>Deel van de leiding boven het grondwater</translation>
    </message>
    <message>
      <source>Part of the pipe below the groundwater</source>
      <translation>Deel van de leiding onder het grondwater</translation>
    </message>
    <message>
      <source>Passes</source>
      <translation>Voldoet</translation>
    </message>
    <message>
      <source>Passes every check.</source>
      <translation>Voldoet aan alle toetsen.</translation>
    </message>
    <message>
      <source>Passes every check; the closest is {check}, with a unity check of {unity}.</source>
      <translation>Voldoet aan alle toetsen. Maatgevend is: {check}, met een unity check van {unity}.</translation>
    </message>
    <message>
      <source>Passes with measures</source>
      <translation>Voldoet met maatregelen</translation>
    </message>
    <message>
      <source>Passes with measures. {measure}</source>
      <translation>Voldoet met maatregelen. {measure}</translation>
    </message>
    <message>
      <source>Passive</source>
      <translation>Passief</translation>
    </message>
    <message>
      <source>Passive load</source>
      <translation>Passieve belasting</translation>
    </message>
    <message>
      <source>Passive soil load</source>
      <translation>Passieve grondbelasting</translation>
    </message>
    <message>
      <source>Passive soil pressure</source>
      <translation>Passieve gronddruk</translation>
    </message>
    <message>
      <source>Peat</source>
      <translation>Veen</translation>
    </message>
    <message>
      <source>Peat, not preloaded</source>
      <translation>Veen, niet voorbelast</translation>
    </message>
    <message>
      <source>Peat, preloaded</source>
      <translation>Veen, voorbelast</translation>
    </message>
    <message>
      <source>Per mm of pipe, from the maker. With the section modulus it replaces the two arcs.</source>
      <translation>Per mm leiding, volgens de fabrikant. Vervangt samen met het weerstandsmoment de twee bogen.</translation>
    </message>
    <message>
      <source>Per mm of pipe, from the maker: the lesser of the inner and the outer side.</source>
      <translation>Per mm leiding, volgens de fabrikant: de kleinste waarde van de binnen- en de buitenzijde.</translation>
    </message>
    <message>
      <source>Per value</source>
      <translation>Per waarde</translation>
    </message>
    <message>
      <source>Petrochemicals</source>
      <translation>Petrochemie</translation>
    </message>
    <message>
      <source>Pick</source>
      <translation>Kiezen</translation>
    </message>
    <message>
      <source>Pilot</source>
      <translation>Pilotboring</translation>
    </message>
    <message>
      <source>Pilot hole</source>
      <translation>Pilotgat</translation>
    </message>
    <message>
      <source>Pilot rods</source>
      <translation>Pilotstangen</translation>
    </message>
    <message>
      <source>Pipe</source>
      <translation>Leiding</translation>
    </message>
    <message>
      <source>Pipe field: {label}</source>
      <translation>Leidingveld: {label}</translation>
    </message>
    <message>
      <source>Pipe fields</source>
      <translation>Leidingvelden</translation>
    </message>
    <message>
      <source>Pipe name</source>
      <translation>Leidingnaam</translation>
    </message>
    <message>
      <source>Pipe on rollers</source>
      <translation>Leiding op rollenbaan</translation>
    </message>
    <message>
      <source>Pipe that needs the longest wall</source>
      <translation>Maatgevende leiding voor de lengte</translation>
    </message>
    <message>
      <source>Pipe {id}: {faults}</source>
      <translation>Leiding {id}: {faults}</translation>
    </message>
    <message>
      <source>Pipe, level assumed</source>
      <translation>Leiding, niveau aangenomen</translation>
    </message>
    <message>
      <source>Pipes</source>
      <translation>Leidingen</translation>
    </message>
    <message>
      <source>Pipes that lie in a dike's zone without crossing it are only sought if you ask for the parallel pipes.</source>
      <translation>Leidingen die in de zone van een dijk liggen zonder die te kruisen, worden alleen gezocht als u die uitvoer aanzet.</translation>
    </message>
    <message>
      <source>Pipes through the wall</source>
      <translation>Leidingen door de vervangende waterkering</translation>
    </message>
    <message>
      <source>Pipes with a utilisation: {done} of {count}; above 1: {over}. This is no NEN design check.</source>
      <translation>Leidingen met een benuttingsgraad: {done} van {count}; boven 1: {over}. Dit is geen NEN-ontwerptoets.</translation>
    </message>
    <message>
      <source>Pipes with a warning ({count}): {warning}</source>
      <translation>Leidingen met een waarschuwing ({count}): {warning}</translation>
    </message>
    <message>
      <source>Pipes: {count}. Without a diameter: {diameter}. Without a material: {material}. Without the pressure that they need: {pressure}.</source>
      <translation>Leidingen: {count}. Zonder diameter: {diameter}. Zonder materiaal: {material}. Zonder de benodigde druk: {pressure}.</translation>
    </message>
    <message>
      <source>Place of the crest</source>
      <translation>Plaats van de kruin</translation>
    </message>
    <message>
      <source>Place of the dike line</source>
      <translation>Plaats van de dijklijn</translation>
    </message>
    <message>
      <source>Place of the greatest moment</source>
      <translation>Plaats van het grootste moment</translation>
    </message>
    <message>
      <source>Placed on the map</source>
      <translation>Op de kaart geplaatst</translation>
    </message>
    <message>
      <source>Plan</source>
      <translation>Situatie</translation>
    </message>
    <message>
      <source>Plan line</source>
      <translation>Tracé</translation>
    </message>
    <message>
      <source>Planned raise</source>
      <translation>Geplande ophoging</translation>
    </message>
    <message>
      <source>Plastic viscosity of the mud</source>
      <translation>Plastische viscositeit boorvloeistof</translation>
    </message>
    <message>
      <source>Points of station and level of the axis, as the pipe's layer gives them. They replace the angles.</source>
      <translation>Punten met metrering en niveau van de hartlijn, zoals de leidinglaag ze geeft. Ze vervangen de hoeken.</translation>
    </message>
    <message>
      <source>Points of station and level, from the entry to the exit. Under water, give the bed.</source>
      <translation>Punten met metrering en niveau, van intrede- naar uittredepunt. Geef onder water de bodem op.</translation>
    </message>
    <message>
      <source>Points of station and level. Replaces the one level where the water differs along the bore.</source>
      <translation>Punten met metrering en niveau. Vervangt de vaste grondwaterstand als die langs de boring verloopt.</translation>
    </message>
    <message>
      <source>Points x, y in metres, from the entry to the exit. On the map it is the pipe's own line.</source>
      <translation>Punten x, y in meters, van intrede- naar uittredepunt. Op de kaart is dit de lijn van de leiding zelf.</translation>
    </message>
    <message>
      <source>Points x, y, like those of the plan line. It replaces the station.</source>
      <translation>Punten x, y, zoals die van het tracé. De lijn vervangt de metrering.</translation>
    </message>
    <message>
      <source>Points x, y, like those of the plan line. With its levels it replaces the one place.</source>
      <translation>Punten x, y, zoals die van het tracé. Vervangt samen met de niveaus het ene punt.</translation>
    </message>
    <message>
      <source>Poisson's ratio</source>
      <translation>Dwarscontractiecoëfficiënt</translation>
    </message>
    <message>
      <source>Poisson's ratio of the soil</source>
      <translation>Dwarscontractiecoëfficiënt grond</translation>
    </message>
    <message>
      <source>Pore pressure</source>
      <translation>Waterspanning</translation>
    </message>
    <message>
      <source>Pore pressure with its factor</source>
      <translation>Waterspanning met factor</translation>
    </message>
    <message>
      <source>Possible media</source>
      <translation>Mogelijke media</translation>
    </message>
    <message>
      <source>Possibly</source>
      <translation>Mogelijk</translation>
    </message>
    <message>
      <source>Possibly inside</source>
      <translation>Mogelijk in de zone</translation>
    </message>
    <message>
      <source>Power of the jet</source>
      <translation>Vermogen van de uitstroming</translation>
    </message>
    <message>
      <source>Pressure</source>
      <translation>Druk</translation>
    </message>
    <message>
      <source>Pressure at that plastic radius</source>
      <translation>Druk bij die plastische straal</translation>
    </message>
    <message>
      <source>Pressure at which the soil yields</source>
      <translation>Druk waarbij de grond plastisch wordt</translation>
    </message>
    <message>
      <source>Pressure for a flow to the entry</source>
      <translation>Druk voor retourstroom naar het intredepunt</translation>
    </message>
    <message>
      <source>Pressure for a flow to the exit</source>
      <translation>Druk voor retourstroom naar het uittredepunt</translation>
    </message>
    <message>
      <source>Pressure head</source>
      <translation>Drukhoogte</translation>
    </message>
    <message>
      <source>Pressure loss per metre</source>
      <translation>Drukverlies per meter</translation>
    </message>
    <message>
      <source>Pressure measure</source>
      <translation>Drukmaat H³·Di⁵</translation>
    </message>
    <message>
      <source>Pressure of the mud at rest</source>
      <translation>Statische druk van de boorvloeistof</translation>
    </message>
    <message>
      <source>Pressure of the strength test</source>
      <translation>Druk bij de sterktebeproeving</translation>
    </message>
    <message>
      <source>Pressure of the tightness test</source>
      <translation>Druk bij de dichtheidsbeproeving</translation>
    </message>
    <message>
      <source>Pressure rating of the crossing</source>
      <translation>Drukklasse van de kruising</translation>
    </message>
    <message>
      <source>Pressure rating outside the zone</source>
      <translation>Drukklasse buiten de zone</translation>
    </message>
    <message>
      <source>Pressure sewer</source>
      <translation>Rioolpersleiding</translation>
    </message>
    <message>
      <source>Pressure that the cohesive soil holds</source>
      <translation>Opneembare druk in de cohesieve grond</translation>
    </message>
    <message>
      <source>Pressure that the sand holds</source>
      <translation>Opneembare druk in het zand</translation>
    </message>
    <message>
      <source>Pressure that this sand alone holds</source>
      <translation>Opneembare druk in alleen dit zand</translation>
    </message>
    <message>
      <source>Print layout</source>
      <translation>Afdruklay-out</translation>
    </message>
    <message>
      <source>Probability in words</source>
      <translation>Faalkans in woorden</translation>
    </message>
    <message>
      <source>Probability of failure</source>
      <translation>Faalkans</translation>
    </message>
    <message>
      <source>Probability of failure above {low}%</source>
      <translation>Faalkans boven {low}%</translation>
    </message>
    <message>
      <source>Probability of failure if there are draws, else utilisation</source>
      <translation>Faalkans als er trekkingen zijn, anders benuttingsgraad</translation>
    </message>
    <message>
      <source>Probability of failure of an existing pipe</source>
      <translation>Faalkans bestaande leiding</translation>
    </message>
    <message>
      <source>Probability of failure up to {high}%</source>
      <translation>Faalkans tot {high}%</translation>
    </message>
    <message>
      <source>Probability of failure {low}% to {high}%</source>
      <translation>Faalkans {low}% tot {high}%</translation>
    </message>
    <message>
      <source>Probability of failure: {probability} (95% interval {low}% to {high}%, from {draws} draws).</source>
      <translation>Faalkans: {probability} (95%-interval {low}% tot {high}%, uit {draws} trekkingen).</translation>
    </message>
    <message>
      <source>Probability of failure: {probability} ({failures} of {draws} draws failed).</source>
      <translation>Faalkans: {probability} (falen in {failures} van de {draws} trekkingen).</translation>
    </message>
    <message>
      <source>Product in the delivery</source>
      <translation>Product in de levering</translation>
    </message>
    <message>
      <source>Project</source>
      <translation>Project</translation>
    </message>
    <message>
      <source>Project data</source>
      <translation>Projectgegevens</translation>
    </message>
    <message>
      <source>Project data…</source>
      <translation>Projectgegevens…</translation>
    </message>
    <message>
      <source>Properties of the pipe</source>
      <translation>Eigenschappen van de leiding</translation>
    </message>
    <message>
      <source>Pull force</source>
      <translation>Trekkracht</translation>
    </message>
    <message>
      <source>Pull force after each segment</source>
      <translation>Trekkracht na elk segment</translation>
    </message>
    <message>
      <source>Pull force from elsewhere</source>
      <translation>Elders bepaalde trekkracht</translation>
    </message>
    <message>
      <source>Pull force that is used</source>
      <translation>Gehanteerde trekkracht</translation>
    </message>
    <message>
      <source>Pull-back</source>
      <translation>Intrekken</translation>
    </message>
    <message>
      <source>Pull-back stress</source>
      <translation>Spanning bij intrekken</translation>
    </message>
    <message>
      <source>Pull-back stress above ground</source>
      <translation>Spanning bij intrekken, boven maaiveld</translation>
    </message>
    <message>
      <source>Pull-back stress in the hole</source>
      <translation>Spanning bij intrekken, in het boorgat</translation>
    </message>
    <message>
      <source>Pull-out of a joint</source>
      <translation>Uittrekking van een verbinding</translation>
    </message>
    <message>
      <source>Pulled in, m</source>
      <translation>Ingetrokken, m</translation>
    </message>
    <message>
      <source>Pump data need both the flow and the head. The crater follows from the pressure instead.</source>
      <translation>Pompgegevens vereisen zowel het debiet als de opvoerhoogte. De erosiekrater volgt nu uit de druk.</translation>
    </message>
    <message>
      <source>Pump head</source>
      <translation>Opvoerhoogte</translation>
    </message>
    <message>
      <source>QGIS does not know the projection of {name}. Its coordinates fit RD New, so that is taken.</source>
      <translation>QGIS kent de projectie van {name} niet. De coördinaten passen in RD New, dus dat is aangehouden.</translation>
    </message>
    <message>
      <source>QGIS does not know the projection of {name}. Set the right one in its properties.</source>
      <translation>QGIS kent de projectie van {name} niet. Stel de juiste in bij de laageigenschappen.</translation>
    </message>
    <message>
      <source>QGIS has no way to transform from {source} to {target}. Save the layer in {target}, and try again.</source>
      <translation>QGIS kan niet transformeren van {source} naar {target}. Sla de laag op in {target} en probeer het opnieuw.</translation>
    </message>
    <message>
      <source>QGIS's log messages list all {count} warnings.</source>
      <translation>Alle {count} waarschuwingen staan in de logboekmeldingen van QGIS.</translation>
    </message>
    <message>
      <source>Question</source>
      <translation>Vraag</translation>
    </message>
    <message>
      <source>Questions</source>
      <translation>Vragen</translation>
    </message>
    <message>
      <source>R</source>
      <translation>R</translation>
    </message>
    <message>
      <source>Radii</source>
      <translation>Bochtstralen</translation>
    </message>
    <message>
      <source>Radius above ground</source>
      <translation>Straal boven maaiveld</translation>
    </message>
    <message>
      <source>Radius for the pipe</source>
      <translation>Bochtstraal voor de leiding</translation>
    </message>
    <message>
      <source>Radius for the rods</source>
      <translation>Bochtstraal voor de boorstangen</translation>
    </message>
    <message>
      <source>Radius in plan</source>
      <translation>Horizontale straal</translation>
    </message>
    <message>
      <source>Radius of the bend</source>
      <translation>Bochtstraal</translation>
    </message>
    <message>
      <source>Radius of the crest</source>
      <translation>Straal van de golftop</translation>
    </message>
    <message>
      <source>Radius of the elbows</source>
      <translation>Straal van de bochten</translation>
    </message>
    <message>
      <source>Radius of the hole</source>
      <translation>Straal van het boorgat</translation>
    </message>
    <message>
      <source>Radius of the segment</source>
      <translation>Straal van het segment</translation>
    </message>
    <message>
      <source>Radius of the trough</source>
      <translation>Straal van het golfdal</translation>
    </message>
    <message>
      <source>Radius on the entry side</source>
      <translation>Straal aan intredezijde</translation>
    </message>
    <message>
      <source>Radius on the exit side</source>
      <translation>Straal aan uittredezijde</translation>
    </message>
    <message>
      <source>Radius, m</source>
      <translation>Straal, m</translation>
    </message>
    <message>
      <source>Ranges for what is not known</source>
      <translation>Bandbreedten voor onbekende gegevens</translation>
    </message>
    <message>
      <source>Rating needed</source>
      <translation>Benodigde drukklasse</translation>
    </message>
    <message>
      <source>Ratio of the bedding constants</source>
      <translation>Verhouding van de beddingsconstanten</translation>
    </message>
    <message>
      <source>Reach of the crater</source>
      <translation>Reikwijdte krater</translation>
    </message>
    <message>
      <source>Reach of the crater towards the dike</source>
      <translation>Reikwijdte van de erosiekrater richting de dijk</translation>
    </message>
    <message>
      <source>Reach of the screen beyond the pipe</source>
      <translation>Uitsteek van het kwelscherm buiten de leiding</translation>
    </message>
    <message>
      <source>Read a request that was filled in</source>
      <translation>Een ingevuld verzoek inlezen</translation>
    </message>
    <message>
      <source>Read answers…</source>
      <translation>Antwoorden inlezen…</translation>
    </message>
    <message>
      <source>Read as</source>
      <translation>Gelezen als</translation>
    </message>
    <message>
      <source>Read {file}</source>
      <translation>{file} lezen</translation>
    </message>
    <message>
      <source>Reading {file}. QGIS's status bar shows the progress.</source>
      <translation>{file} wordt gelezen. De statusbalk van QGIS toont de voortgang.</translation>
    </message>
    <message>
      <source>Reads a request that was filled in. Its answers become rules.</source>
      <translation>Leest een ingevuld verzoek in. De antwoorden worden regels.</translation>
    </message>
    <message>
      <source>Real soil load</source>
      <translation>Reële grondbelasting</translation>
    </message>
    <message>
      <source>Real soil pressure</source>
      <translation>Reële gronddruk</translation>
    </message>
    <message>
      <source>Reamed hole</source>
      <translation>Geruimd gat</translation>
    </message>
    <message>
      <source>Reaming</source>
      <translation>Ruimen</translation>
    </message>
    <message>
      <source>Reason</source>
      <translation>Reden</translation>
    </message>
    <message>
      <source>Reason for the outlook</source>
      <translation>Reden van het vooruitzicht</translation>
    </message>
    <message>
      <source>Recognise</source>
      <translation>Herkennen</translation>
    </message>
    <message>
      <source>Reduced load</source>
      <translation>Gereduceerde belasting</translation>
    </message>
    <message>
      <source>Reduced soil load</source>
      <translation>Gereduceerde grondbelasting</translation>
    </message>
    <message>
      <source>Reduced soil load from elsewhere</source>
      <translation>Elders bepaalde gereduceerde grondbelasting</translation>
    </message>
    <message>
      <source>Reduced soil pressure</source>
      <translation>Gereduceerde gronddruk</translation>
    </message>
    <message>
      <source>Refinement of the elements</source>
      <translation>Verfijning van de elementen</translation>
    </message>
    <message>
      <source>Regional or local road</source>
      <translation>Regionale of lokale weg</translation>
    </message>
    <message>
      <source>Relative joint spacing</source>
      <translation>Relatieve buislengte</translation>
    </message>
    <message>
      <source>Relative settlement length</source>
      <translation>Relatieve zettingslengte</translation>
    </message>
    <message>
      <source>Relative settlement of the laid part</source>
      <translation>Relatieve zetting van het gelegde deel</translation>
    </message>
    <message>
      <source>Remove</source>
      <translation>Verwijderen</translation>
    </message>
    <message>
      <source>Remove row</source>
      <translation>Rij verwijderen</translation>
    </message>
    <message>
      <source>Remove the selected crossings ({count}) from the study, with their corrections?</source>
      <translation>De geselecteerde kruisingen ({count}) met hun correcties uit de studie verwijderen?</translation>
    </message>
    <message>
      <source>Removes the selected crossings from the study.</source>
      <translation>Verwijdert de geselecteerde kruisingen uit de studie.</translation>
    </message>
    <message>
      <source>Replace</source>
      <translation>Vervangen</translation>
    </message>
    <message>
      <source>Replacement wall</source>
      <translation>Vervangende waterkering</translation>
    </message>
    <message>
      <source>Replacement walls</source>
      <translation>Vervangende waterkeringen</translation>
    </message>
    <message>
      <source>Report</source>
      <translation>Rapport</translation>
    </message>
    <message>
      <source>Report: {label}</source>
      <translation>Rapport: {label}</translation>
    </message>
    <message>
      <source>Request to {party}</source>
      <translation>Informatieverzoek aan {party}</translation>
    </message>
    <message>
      <source>Requests written, each with a map: {count}. They are in {folder}.</source>
      <translation>Geschreven verzoeken, elk met een kaart: {count}. Ze staan in {folder}.</translation>
    </message>
    <message>
      <source>Request…</source>
      <translation>Informatieverzoek…</translation>
    </message>
    <message>
      <source>Required cover under the dike</source>
      <translation>Vereiste dekking onder de dijk</translation>
    </message>
    <message>
      <source>Required least cover</source>
      <translation>Vereiste minimale dekking</translation>
    </message>
    <message>
      <source>Required measures</source>
      <translation>Vereiste maatregelen</translation>
    </message>
    <message>
      <source>Rerounding factor</source>
      <translation>Reroundingfactor</translation>
    </message>
    <message>
      <source>Rerounding factor for the indirect load</source>
      <translation>Reroundingfactor voor de indirecte belasting</translation>
    </message>
    <message>
      <source>Restore the usual addresses</source>
      <translation>Standaardadressen herstellen</translation>
    </message>
    <message>
      <source>Restrained joints</source>
      <translation>Trekvaste verbindingen</translation>
    </message>
    <message>
      <source>Result</source>
      <translation>Resultaat</translation>
    </message>
    <message>
      <source>Resulting moment</source>
      <translation>Resulterend moment</translation>
    </message>
    <message>
      <source>Results</source>
      <translation>Resultaten</translation>
    </message>
    <message>
      <source>Revision</source>
      <translation>Revisie</translation>
    </message>
    <message>
      <source>Right</source>
      <translation>Rechts</translation>
    </message>
    <message>
      <source>Right toe</source>
      <translation>Teen rechts</translation>
    </message>
    <message>
      <source>Right toe unbounded</source>
      <translation>Teen rechts onbegrensd</translation>
    </message>
    <message>
      <source>Rigidity of the pipe against the soil</source>
      <translation>Stijfheid van de leiding ten opzichte van de grond</translation>
    </message>
    <message>
      <source>Ring moment from soil and traffic</source>
      <translation>Omtreksmoment door grond en verkeer</translation>
    </message>
    <message>
      <source>Ring moment from the indirect load</source>
      <translation>Omtreksmoment door indirect overgedragen belasting</translation>
    </message>
    <message>
      <source>Ring stiffness</source>
      <translation>Ringstijfheid</translation>
    </message>
    <message>
      <source>Ring stiffness and implosion</source>
      <translation>Ringstijfheid en implosie</translation>
    </message>
    <message>
      <source>Ring stress from soil and traffic</source>
      <translation>Omtreksspanning door grond en verkeer</translation>
    </message>
    <message>
      <source>Ring stress from the indirect load</source>
      <translation>Omtreksspanning door indirect overgedragen belasting</translation>
    </message>
    <message>
      <source>Rise at which the passive load is reached</source>
      <translation>Rijzing waarbij de passieve belasting wordt bereikt</translation>
    </message>
    <message>
      <source>Risk of a blow-out</source>
      <translation>Risico op blow-out</translation>
    </message>
    <message>
      <source>Road</source>
      <translation>Weg</translation>
    </message>
    <message>
      <source>Road class</source>
      <translation>Wegklasse</translation>
    </message>
    <message>
      <source>Road class: {road}.</source>
      <translation>Wegklasse: {road}.</translation>
    </message>
    <message>
      <source>Roads (TOP10NL)</source>
      <translation>Wegen (TOP10NL)</translation>
    </message>
    <message>
      <source>Roads: field with the class</source>
      <translation>Wegen: veld met de klasse</translation>
    </message>
    <message>
      <source>Rollers lower the friction above ground from 0.3 to 0.1.</source>
      <translation>Een rollenbaan verlaagt de wrijving op het maaiveld van 0,3 naar 0,1.</translation>
    </message>
    <message>
      <source>Rotation of a joint</source>
      <translation>Hoekverdraaiing van een verbinding</translation>
    </message>
    <message>
      <source>Round</source>
      <translation>Rond</translation>
    </message>
    <message>
      <source>Rounds the corners of the plan line. Else twice the usual vertical radius, or what fits.</source>
      <translation>Rondt de knikken van het tracé af. Anders tweemaal de gebruikelijke verticale straal, of wat past.</translation>
    </message>
    <message>
      <source>Row {row}, {label}: {problem}</source>
      <translation>Rij {row}, {label}: {problem}</translation>
    </message>
    <message>
      <source>Rule</source>
      <translation>Regel</translation>
    </message>
    <message>
      <source>Rule {number}: {reason}</source>
      <translation>Regel {number}: {reason}</translation>
    </message>
    <message>
      <source>Rules</source>
      <translation>Regels</translation>
    </message>
    <message>
      <source>Rules (*.json)</source>
      <translation>Regels (*.json)</translation>
    </message>
    <message>
      <source>SDR</source>
      <translation>SDR</translation>
    </message>
    <message>
      <source>SDR {sdr} ({wall:.1f} mm)</source>
      <translation>SDR {sdr} ({wall:.1f} mm)</translation>
    </message>
    <message>
      <source>Safety zone</source>
      <translation>Veiligheidszone</translation>
    </message>
    <message>
      <source>Safety zone, from the dike line, at least: {limits}.</source>
      <translation>Veiligheidszone, vanaf de dijklijn, minstens: {limits}.</translation>
    </message>
    <message>
      <source>Safety zone, from the dike line: {limits}.</source>
      <translation>Veiligheidszone, vanaf de dijklijn: {limits}.</translation>
    </message>
    <message>
      <source>Safety zone, from the toe: {width:.1f} m.</source>
      <translation>Veiligheidszone, vanaf de teen: {width:.1f} m.</translation>
    </message>
    <message>
      <source>Safety zone, {side}</source>
      <translation>Veiligheidszone, {side}</translation>
    </message>
    <message>
      <source>Safety zone: a lower bound</source>
      <translation>Veiligheidszone: ondergrens</translation>
    </message>
    <message>
      <source>Safety zones</source>
      <translation>Veiligheidszones</translation>
    </message>
    <message>
      <source>Sagging coefficient</source>
      <translation>Coëfficiënt veldmoment</translation>
    </message>
    <message>
      <source>Sagging moment, m⁺·C²</source>
      <translation>Veldmoment, m⁺·C²</translation>
    </message>
    <message>
      <source>Same as QGIS</source>
      <translation>Zoals QGIS</translation>
    </message>
    <message>
      <source>Sand</source>
      <translation>Zand</translation>
    </message>
    <message>
      <source>Sand up to the cohesive layer</source>
      <translation>Zand tot aan de cohesieve laag</translation>
    </message>
    <message>
      <source>Sand with a peaty top</source>
      <translation>Moerig op zand</translation>
    </message>
    <message>
      <source>Sand, dense</source>
      <translation>Zand, vast</translation>
    </message>
    <message>
      <source>Sand, loose</source>
      <translation>Zand, los</translation>
    </message>
    <message>
      <source>Sand, medium dense</source>
      <translation>Zand, matig vast</translation>
    </message>
    <message>
      <source>Sandy clay, medium stiff</source>
      <translation>Zandige klei, matig vast</translation>
    </message>
    <message>
      <source>Sandy clay, soft</source>
      <translation>Zandige klei, slap</translation>
    </message>
    <message>
      <source>Sandy clay, stiff</source>
      <translation>Zandige klei, vast</translation>
    </message>
    <message>
      <source>Save</source>
      <translation>Opslaan</translation>
    </message>
    <message>
      <source>Save as a case file</source>
      <translation>Opslaan als rekengeval</translation>
    </message>
    <message>
      <source>Save as a case file…</source>
      <translation>Opslaan als rekengeval…</translation>
    </message>
    <message>
      <source>Save as…</source>
      <translation>Opslaan als…</translation>
    </message>
    <message>
      <source>Save the rules</source>
      <translation>Regels opslaan</translation>
    </message>
    <message>
      <source>Saved crossing</source>
      <translation>Opgeslagen kruising</translation>
    </message>
    <message>
      <source>Saved in {file}.</source>
      <translation>Opgeslagen in {file}.</translation>
    </message>
    <message>
      <source>Save…</source>
      <translation>Opslaan…</translation>
    </message>
    <message>
      <source>Say once what a code or word in the pipe layer means. The project remembers it.</source>
      <translation>Geef één keer op wat een code of woord in de leidinglaag betekent. Het project onthoudt het.</translation>
    </message>
    <message>
      <source>Scale of the plan</source>
      <translation>Schaal situatie</translation>
    </message>
    <message>
      <source>Search</source>
      <translation>Zoeken</translation>
    </message>
    <message>
      <source>Second moment of area</source>
      <translation>Traagheidsmoment</translation>
    </message>
    <message>
      <source>Second moment of area of the pipe</source>
      <translation>Traagheidsmoment van de buis</translation>
    </message>
    <message>
      <source>Second moment of the crest</source>
      <translation>Traagheidsmoment van de golftop</translation>
    </message>
    <message>
      <source>Second moment of the trough</source>
      <translation>Traagheidsmoment van het golfdal</translation>
    </message>
    <message>
      <source>Second moment of the wall</source>
      <translation>Wandtraagheidsmoment</translation>
    </message>
    <message>
      <source>Section</source>
      <translation>Lengteprofiel</translation>
    </message>
    <message>
      <source>Section along the pipe</source>
      <translation>Lengteprofiel</translation>
    </message>
    <message>
      <source>Section as DXF…</source>
      <translation>Lengteprofiel als DXF…</translation>
    </message>
    <message>
      <source>Section modulus of the pipe</source>
      <translation>Weerstandsmoment van de buis</translation>
    </message>
    <message>
      <source>Section modulus of the wall</source>
      <translation>Wandweerstandsmoment</translation>
    </message>
    <message>
      <source>Sections need the segments that they lie in. Give those too.</source>
      <translation>Geef bij de doorsneden ook de segmenten op waarin ze liggen.</translation>
    </message>
    <message>
      <source>See the required measures.</source>
      <translation>Zie de vereiste maatregelen.</translation>
    </message>
    <message>
      <source>Seed of the draws</source>
      <translation>Startwaarde trekkingen</translation>
    </message>
    <message>
      <source>Seen along the dike line. Labels then say outer and inner instead of left and right.</source>
      <translation>Gezien in de richting van de dijklijn. De labels noemen dan buiten en binnen in plaats van links en rechts.</translation>
    </message>
    <message>
      <source>Seepage</source>
      <translation>Kwel</translation>
    </message>
    <message>
      <source>Seepage is not calculated. {reason}</source>
      <translation>Kwel is niet berekend. {reason}</translation>
    </message>
    <message>
      <source>Seepage paths</source>
      <translation>Kwelwegen</translation>
    </message>
    <message>
      <source>Seepage screen</source>
      <translation>Kwelscherm</translation>
    </message>
    <message>
      <source>Seepage, absolute</source>
      <translation>Kwel, absoluut</translation>
    </message>
    <message>
      <source>Seepage, relative</source>
      <translation>Kwel, relatief</translation>
    </message>
    <message>
      <source>Sets the range of a pressure or a temperature that is not known.</source>
      <translation>Bepaalt de bandbreedte van een onbekende druk of temperatuur.</translation>
    </message>
    <message>
      <source>Settlement</source>
      <translation>Zetting</translation>
    </message>
    <message>
      <source>Settlement distance</source>
      <translation>Zettingsafstand</translation>
    </message>
    <message>
      <source>Settlement distance: {distance} m.</source>
      <translation>Zettingsafstand: {distance} m.</translation>
    </message>
    <message>
      <source>Settlement length</source>
      <translation>Zettingslengte</translation>
    </message>
    <message>
      <source>Settlement line</source>
      <translation>Zettingslijn</translation>
    </message>
    <message>
      <source>Settlement of the soil</source>
      <translation>Zetting van de grond</translation>
    </message>
    <message>
      <source>Sewer</source>
      <translation>Riool</translation>
    </message>
    <message>
      <source>Sewers</source>
      <translation>Riolering</translation>
    </message>
    <message>
      <source>Shallowest bore: down to {level} m NAP (now {now:.2f}).</source>
      <translation>Ondiepste boring: tot {level} m NAP (nu {now:.2f}).</translation>
    </message>
    <message>
      <source>Shape</source>
      <translation>Vorm</translation>
    </message>
    <message>
      <source>Shape factor</source>
      <translation>Vormfactor</translation>
    </message>
    <message>
      <source>Shape of the wall</source>
      <translation>Wandvorm</translation>
    </message>
    <message>
      <source>Share [%]</source>
      <translation>Aandeel [%]</translation>
    </message>
    <message>
      <source>Sharpest bend</source>
      <translation>Scherpste bocht</translation>
    </message>
    <message>
      <source>Shear modulus</source>
      <translation>Glijdingsmodulus</translation>
    </message>
    <message>
      <source>Shear modulus at 100 kPa</source>
      <translation>Glijdingsmodulus bij 100 kPa</translation>
    </message>
    <message>
      <source>Sheet</source>
      <translation>Blad</translation>
    </message>
    <message>
      <source>Short gaps are bridged and marked. A longer stretch without a toe or a height is drawn as not assessed, with the reason. Without a diameter and a pressure, or the crater of a gas pipe, the safety zone is a lower bound.</source>
      <translation>Korte gaten worden overbrugd en gemarkeerd. Een langer deel zonder teen of hoogte wordt getekend als niet beoordeeld, met de reden. Zonder diameter en druk, of de erosiekrater van een gasleiding, is de veiligheidszone een ondergrens.</translation>
    </message>
    <message>
      <source>Short-term modulus</source>
      <translation>E-modulus korte duur</translation>
    </message>
    <message>
      <source>Short-term strength</source>
      <translation>Korteduursterkte</translation>
    </message>
    <message>
      <source>Short-term stress, with traffic</source>
      <translation>Korteduurspanning, met verkeer</translation>
    </message>
    <message>
      <source>Show</source>
      <translation>Tonen</translation>
    </message>
    <message>
      <source>Show or hide the section</source>
      <translation>Profiel tonen of verbergen</translation>
    </message>
    <message>
      <source>Shown on the map and in the report.</source>
      <translation>Staat op de kaart en in het rapport.</translation>
    </message>
    <message>
      <source>Side of the dike line</source>
      <translation>Zijde van de dijklijn</translation>
    </message>
    <message>
      <source>Side support</source>
      <translation>Horizontale steundruk</translation>
    </message>
    <message>
      <source>Sideways</source>
      <translation>Zijdelings</translation>
    </message>
    <message>
      <source>Sigma calculation of the IJmeer drilling, 2016</source>
      <translation>Sigma-berekening van de IJmeer-boring, 2016</translation>
    </message>
    <message>
      <source>Sigma calculation of the Lottum and Grubbenvorst crossings, 2017</source>
      <translation>Sigma-berekening van de kruisingen bij Lottum en Grubbenvorst, 2017</translation>
    </message>
    <message>
      <source>Sigma calculation of the jacked pipe at the Amsterdamse Bos, 2020</source>
      <translation>Sigma-berekening van de persing bij het Amsterdamse Bos, 2020</translation>
    </message>
    <message>
      <source>Simplified</source>
      <translation>Vereenvoudigd</translation>
    </message>
    <message>
      <source>Simplified unless chosen. The extended one takes a laid pipe as a beam in the soil, also from 40 m⁸ (pressure head³ × inner diameter⁵).</source>
      <translation>Standaard vereenvoudigd. De uitgebreide berekening neemt een gelegde leiding als ligger in de grond, ook vanaf 40 m⁸ (drukhoogte³ × inwendige diameter⁵).</translation>
    </message>
    <message>
      <source>Slip of {slip} mm, inversely</source>
      <translation>Slip van {slip} mm, omgekeerd</translation>
    </message>
    <message>
      <source>Small hole only</source>
      <translation>Alleen klein gat</translation>
    </message>
    <message>
      <source>Smooth</source>
      <translation>Glad</translation>
    </message>
    <message>
      <source>Soil</source>
      <translation>Grond</translation>
    </message>
    <message>
      <source>Soil above the groundwater</source>
      <translation>Grond boven het grondwater</translation>
    </message>
    <message>
      <source>Soil along the bore</source>
      <translation>Grond langs de boring</translation>
    </message>
    <message>
      <source>Soil and traffic loads</source>
      <translation>Grond- en verkeersbelasting</translation>
    </message>
    <message>
      <source>Soil from {name}, {distance:.0f} m away</source>
      <translation>Grond uit {name}, op {distance:.0f} m afstand</translation>
    </message>
    <message>
      <source>Soil layer {number} is out of order. List levels in m NAP, top down.</source>
      <translation>Grondlaag {number} staat niet op volgorde. Geef niveaus op in m NAP, van boven naar beneden.</translation>
    </message>
    <message>
      <source>Soil layer {number} needs the numbers top_m and bottom_m.</source>
      <translation>Grondlaag {number} vereist de getallen top_m en bottom_m.</translation>
    </message>
    <message>
      <source>Soil layer {number} starts above the layer before it. List them top down.</source>
      <translation>Grondlaag {number} begint boven de vorige laag. Zet de lagen van boven naar beneden.</translation>
    </message>
    <message>
      <source>Soil layers</source>
      <translation>Grondlagen</translation>
    </message>
    <message>
      <source>Soil layers as typed</source>
      <translation>Grondlagen zoals opgegeven</translation>
    </message>
    <message>
      <source>Soil layers, from the top down</source>
      <translation>Grondlagen, van boven naar beneden</translation>
    </message>
    <message>
      <source>Soil load</source>
      <translation>Grondbelasting</translation>
    </message>
    <message>
      <source>Soil map</source>
      <translation>Grondsoortenkaart</translation>
    </message>
    <message>
      <source>Soil map: field with the soil</source>
      <translation>Grondsoortenkaart: veld met de grondsoort</translation>
    </message>
    <message>
      <source>Soil modulus</source>
      <translation>E-modulus grond</translation>
    </message>
    <message>
      <source>Soil not known</source>
      <translation>Grond onbekend</translation>
    </message>
    <message>
      <source>Soil of the layer</source>
      <translation>Grondsoort laag</translation>
    </message>
    <message>
      <source>Soil parameters without factors, in kN/m² and kN/m³. The reduced load is an estimate.</source>
      <translation>Grondparameters zonder factoren, in kN/m² en kN/m³. De gereduceerde belasting is een schatting.</translation>
    </message>
    <message>
      <source>Soil pressure beside the pipe</source>
      <translation>Gronddruk naast de leiding</translation>
    </message>
    <message>
      <source>Soil reaction</source>
      <translation>Grondreactie</translation>
    </message>
    <message>
      <source>Soil reaction in the bend</source>
      <translation>Grondreactie in de bocht</translation>
    </message>
    <message>
      <source>Soil reaction, kN/m</source>
      <translation>Grondreactie, kN/m</translation>
    </message>
    <message>
      <source>Soil reaction, up to {most} kN/m</source>
      <translation>Grondreactie, tot {most} kN/m</translation>
    </message>
    <message>
      <source>Soil that governs</source>
      <translation>Maatgevende grondsoort</translation>
    </message>
    <message>
      <source>Soil: {soil}.</source>
      <translation>Grondsoort: {soil}.</translation>
    </message>
    <message>
      <source>Sounding</source>
      <translation>Sondering</translation>
    </message>
    <message>
      <source>Sounding or borehole</source>
      <translation>Sondering of grondboring</translation>
    </message>
    <message>
      <source>Sounding {name} has no place or no layers, and is not used.</source>
      <translation>Sondering {name} heeft geen locatie of geen grondlagen, en is niet gebruikt.</translation>
    </message>
    <message>
      <source>Sounding {name} is not used. {reason}</source>
      <translation>Sondering {name} is niet gebruikt. {reason}</translation>
    </message>
    <message>
      <source>Sounding {name}, {distance:.0f} m away, has no soil at the pipe's level and is not used.</source>
      <translation>Sondering {name}, op {distance:.0f} m afstand, heeft geen grondlaag op het niveau van de leiding en is niet gebruikt.</translation>
    </message>
    <message>
      <source>Soundings</source>
      <translation>Sonderingen</translation>
    </message>
    <message>
      <source>Soundings and boreholes</source>
      <translation>Sonderingen en grondboringen</translation>
    </message>
    <message>
      <source>Soundings and boreholes (*.gef *.GEF *.xml);;All files (*)</source>
      <translation>Sonderingen en grondboringen (*.gef *.GEF *.xml);;Alle bestanden (*)</translation>
    </message>
    <message>
      <source>Soundings and boreholes (from the soil import)</source>
      <translation>Sonderingen en grondboringen (geïmporteerd)</translation>
    </message>
    <message>
      <source>Soundings are classified after Robertson (2010), with the bounds of Lengkeek (2024) for peat, and boreholes by the main soil of each layer. This does not replace a geotechnical engineer's interpretation.</source>
      <translation>Sonderingen worden geclassificeerd volgens Robertson (2010), met de grenzen van Lengkeek (2024) voor veen, en grondboringen naar de hoofdgrondsoort per laag. Dit vervangt de interpretatie door een geotechnicus niet.</translation>
    </message>
    <message>
      <source>Soundings {name}</source>
      <translation>Sonderingen {name}</translation>
    </message>
    <message>
      <source>Source of the levels</source>
      <translation>Herkomst hoogten</translation>
    </message>
    <message>
      <source>Source of the soil</source>
      <translation>Bron grondgegevens</translation>
    </message>
    <message>
      <source>Source of the terrain</source>
      <translation>Bron hoogtemodel</translation>
    </message>
    <message>
      <source>Source of the toe</source>
      <translation>Bron van de teen</translation>
    </message>
    <message>
      <source>Spacing of the profiles (m)</source>
      <translation>Afstand tussen de profielen (m)</translation>
    </message>
    <message>
      <source>Span and moments at the transition</source>
      <translation>Overspanning en momenten bij de overgang</translation>
    </message>
    <message>
      <source>Span coefficient</source>
      <translation>Coëfficiënt overspanning</translation>
    </message>
    <message>
      <source>Specialist</source>
      <translation>Specialist</translation>
    </message>
    <message>
      <source>Spring downwards</source>
      <translation>Veer omlaag</translation>
    </message>
    <message>
      <source>Spring sideways</source>
      <translation>Veer zijdelings</translation>
    </message>
    <message>
      <source>Spring upwards</source>
      <translation>Veer omhoog</translation>
    </message>
    <message>
      <source>Springs of the soil</source>
      <translation>Grondveren</translation>
    </message>
    <message>
      <source>Springs, mean values</source>
      <translation>Veren, gemiddelde waarden</translation>
    </message>
    <message>
      <source>Stability zone (4H)</source>
      <translation>Stabiliteitszone (4H)</translation>
    </message>
    <message>
      <source>Standard cover of the network</source>
      <translation>Standaarddekking van het net</translation>
    </message>
    <message>
      <source>Station of the dike line</source>
      <translation>Metrering dijklijn</translation>
    </message>
    <message>
      <source>Station of the first toe</source>
      <translation>Metrering eerste teen</translation>
    </message>
    <message>
      <source>Station of the other bore</source>
      <translation>Metrering andere boring</translation>
    </message>
    <message>
      <source>Station of the other dike</source>
      <translation>Metrering van de andere dijk</translation>
    </message>
    <message>
      <source>Station of the second toe</source>
      <translation>Metrering tweede teen</translation>
    </message>
    <message>
      <source>Station to report</source>
      <translation>Te rapporteren metrering</translation>
    </message>
    <message>
      <source>Station where the zone ends</source>
      <translation>Metrering einde zone</translation>
    </message>
    <message>
      <source>Station where the zone may end</source>
      <translation>Metrering waar de zone kan eindigen</translation>
    </message>
    <message>
      <source>Station where the zone may start</source>
      <translation>Metrering waar de zone kan beginnen</translation>
    </message>
    <message>
      <source>Station where the zone starts</source>
      <translation>Metrering begin zone</translation>
    </message>
    <message>
      <source>Station, m</source>
      <translation>Metrering, m</translation>
    </message>
    <message>
      <source>Stations in the report</source>
      <translation>Metreringen in het rapport</translation>
    </message>
    <message>
      <source>Status</source>
      <translation>Status</translation>
    </message>
    <message>
      <source>Steel</source>
      <translation>Staal</translation>
    </message>
    <message>
      <source>Steel has no ring stiffness check without a least value.</source>
      <translation>Zonder minimale waarde wordt de ringstijfheid van staal niet getoetst.</translation>
    </message>
    <message>
      <source>Steel keeps its yield strength at 20 °C here. Give the yield strength of the hot pipe.</source>
      <translation>Staal houdt hier de rekgrens bij 20 °C. Geef de rekgrens van de warme leiding op.</translation>
    </message>
    <message>
      <source>Stiffness of the bed against the pipe</source>
      <translation>Stijfheid van de bedding ten opzichte van de leiding</translation>
    </message>
    <message>
      <source>Stiffness of the soil</source>
      <translation>Stijfheid van de grond</translation>
    </message>
    <message>
      <source>Stiffness ratio of soil and pipe</source>
      <translation>Stijfheidsverhouding grond en leiding</translation>
    </message>
    <message>
      <source>Strain at yield</source>
      <translation>Rek bij de vloeigrens</translation>
    </message>
    <message>
      <source>Street</source>
      <translation>Straat</translation>
    </message>
    <message>
      <source>Strength</source>
      <translation>Sterkte</translation>
    </message>
    <message>
      <source>Strength: {answer}</source>
      <translation>Sterkte: {answer}</translation>
    </message>
    <message>
      <source>Stress</source>
      <translation>Spanning</translation>
    </message>
    <message>
      <source>Stress factor</source>
      <translation>Spanningsverhogingsfactor</translation>
    </message>
    <message>
      <source>Stress from gas pressure</source>
      <translation>Spanning door gasdruk</translation>
    </message>
    <message>
      <source>Stress from pressure</source>
      <translation>Spanning door inwendige druk</translation>
    </message>
    <message>
      <source>Stress from the axial force</source>
      <translation>Spanning door de normaalkracht</translation>
    </message>
    <message>
      <source>Stress from the pull force</source>
      <translation>Spanning door de trekkracht</translation>
    </message>
    <message>
      <source>Stress from the temperature change</source>
      <translation>Spanning door het temperatuurverschil</translation>
    </message>
    <message>
      <source>Stress from the test pressure</source>
      <translation>Spanning door de beproevingsdruk</translation>
    </message>
    <message>
      <source>Stress in an existing pipe, without safety factors. This is not a design check to {edition}. The method follows published calculations, and not the text of the norm.</source>
      <translation>Spanning in een bestaande leiding, zonder veiligheidsfactoren. Dit is geen ontwerptoets volgens {edition}. De methode volgt gepubliceerde berekeningen, niet de tekst van de norm.</translation>
    </message>
    <message>
      <source>Stress in existing pipes</source>
      <translation>Spanning in bestaande leidingen</translation>
    </message>
    <message>
      <source>Stress over strength</source>
      <translation>Spanning gedeeld door sterkte</translation>
    </message>
    <message>
      <source>Stress over strength at the cover that governs, without safety factors.</source>
      <translation>Spanning gedeeld door sterkte bij de maatgevende dekking, zonder veiligheidsfactoren.</translation>
    </message>
    <message>
      <source>Stress with segment {number} pulled in</source>
      <translation>Spanning na intrekken van segment {number}</translation>
    </message>
    <message>
      <source>Stresses</source>
      <translation>Spanningen</translation>
    </message>
    <message>
      <source>Stresses in service</source>
      <translation>Spanningen in de bedrijfsfase</translation>
    </message>
    <message>
      <source>Stresses in service and mud pressure</source>
      <translation>Spanningen in de bedrijfsfase en boorspoeldruk</translation>
    </message>
    <message>
      <source>Strong enough with a {label} from about {value}{unit}.</source>
      <translation>Sterk genoeg bij een {label} vanaf ongeveer {value}{unit}.</translation>
    </message>
    <message>
      <source>Strong enough with a {label} up to about {value}{unit}.</source>
      <translation>Sterk genoeg bij een {label} tot ongeveer {value}{unit}.</translation>
    </message>
    <message>
      <source>Studies (*.gpkg)</source>
      <translation>Studies (*.gpkg)</translation>
    </message>
    <message>
      <source>Study: {name}</source>
      <translation>Studie: {name}</translation>
    </message>
    <message>
      <source>Style</source>
      <translation>Stijl</translation>
    </message>
    <message>
      <source>Subject</source>
      <translation>Onderwerp</translation>
    </message>
    <message>
      <source>Such a pipe bends as one beam. Assumed for PE and steel, unless a joint spacing is given.</source>
      <translation>Zo'n leiding buigt als één ligger. Aangenomen voor PE en staal, tenzij een buislengte is opgegeven.</translation>
    </message>
    <message>
      <source>Summary</source>
      <translation>Samenvatting</translation>
    </message>
    <message>
      <source>Summary of the study</source>
      <translation>Samenvatting van de studie</translation>
    </message>
    <message>
      <source>Support angle</source>
      <translation>Ondersteuningshoek</translation>
    </message>
    <message>
      <source>Switch on QGIS's Processing plugin to draw the zones along the dike.</source>
      <translation>Schakel de plug-in Processing van QGIS in om de zones langs de dijk te tekenen.</translation>
    </message>
    <message>
      <source>Symbol</source>
      <translation>Symbool</translation>
    </message>
    <message>
      <source>Table of results…</source>
      <translation>Resultatentabel…</translation>
    </message>
    <message>
      <source>Take all edits back</source>
      <translation>Alles terugzetten</translation>
    </message>
    <message>
      <source>Take at least {fewest} draws, or 0 to leave the probability out.</source>
      <translation>Neem minstens {fewest} trekkingen, of 0 om de faalkans weg te laten.</translation>
    </message>
    <message>
      <source>Take the typed value back</source>
      <translation>Ingevoerde waarde wissen</translation>
    </message>
    <message>
      <source>Temperature change</source>
      <translation>Temperatuurverschil</translation>
    </message>
    <message>
      <source>Terrain</source>
      <translation>Hoogtemodel</translation>
    </message>
    <message>
      <source>Terrain (ground levels in m)</source>
      <translation>Hoogtemodel (maaiveld in m)</translation>
    </message>
    <message>
      <source>Terrain has no levels under water. Give the deepest bed of the ditches and canals that are crossed.</source>
      <translation>Een hoogtemodel heeft geen hoogten onder water. Geef de diepste bodem op van de gekruiste sloten en kanalen.</translation>
    </message>
    <message>
      <source>Test for strength at {strength:.2f} bar and for tightness at {tightness:.2f} bar.</source>
      <translation>Beproef op sterkte bij {strength:.2f} bar en op dichtheid bij {tightness:.2f} bar.</translation>
    </message>
    <message>
      <source>Test pressure</source>
      <translation>Beproevingsdruk</translation>
    </message>
    <message>
      <source>That puts right: {cured}. The pipe still fails on: {check}.</source>
      <translation>Dat verhelpt: {cured}. De leiding voldoet nog niet aan de toets: {check}.</translation>
    </message>
    <message>
      <source>That the pipe is pulled into. Else 1.4 times the pipe: at least 178 mm, and at most 300 mm wider.</source>
      <translation>Waar de leiding in wordt getrokken. Anders 1,4 keer de leiding: minstens 178 mm en hoogstens 300 mm ruimer.</translation>
    </message>
    <message>
      <source>The 2020 edition takes more settlement, and adds the pressure to the axial stress.</source>
      <translation>De uitgave van 2020 rekent met meer zetting en telt de druk mee in de langsspanning.</translation>
    </message>
    <message>
      <source>The GEF file is cut off: it has {found} rows, and #LASTSCAN says {expected}.</source>
      <translation>Het GEF-bestand is afgebroken: het heeft {found} regels, en #LASTSCAN vermeldt er {expected}.</translation>
    </message>
    <message>
      <source>The GEF file is cut off: its header has no end (#EOH).</source>
      <translation>Het GEF-bestand is afgebroken: de kop heeft geen einde (#EOH).</translation>
    </message>
    <message>
      <source>The GEF file is cut off: its last row does not end in '{mark}'.</source>
      <translation>Het GEF-bestand is afgebroken: de laatste regel eindigt niet op '{mark}'.</translation>
    </message>
    <message>
      <source>The XML declares an encoding that cannot be read. Save it as UTF-8.</source>
      <translation>De XML geeft een onleesbare tekencodering op. Sla het bestand op als UTF-8.</translation>
    </message>
    <message>
      <source>The XML has a DOCTYPE, which can declare entities. KLIC and BRO files have none, so it is refused.</source>
      <translation>De XML heeft een DOCTYPE, dat entiteiten kan declareren. KLIC- en BRO-bestanden hebben dat niet; het bestand is daarom geweigerd.</translation>
    </message>
    <message>
      <source>The XML holds no sounding or borehole from the BRO.</source>
      <translation>De XML bevat geen sondering of grondboring uit de BRO.</translation>
    </message>
    <message>
      <source>The XML in the zip unpacks to {size} MB, past the limit of {limit} MB. If you trust it, unpack it and choose the XML file.</source>
      <translation>De XML in het zipbestand is uitgepakt {size} MB, meer dan de limiet van {limit} MB. Vertrouwt u het bestand, pak het dan uit en kies het XML-bestand.</translation>
    </message>
    <message>
      <source>The XML is empty or cut off. Download the file again.</source>
      <translation>De XML is leeg of afgebroken. Download het bestand opnieuw.</translation>
    </message>
    <message>
      <source>The XML is nested more than {limit} levels deep.</source>
      <translation>De XML is meer dan {limit} niveaus diep genest.</translation>
    </message>
    <message>
      <source>The allowed mud pressure depends on the soil. Give its kind.</source>
      <translation>De toelaatbare boorspoeldruk hangt af van de grond. Geef de grondsoort op.</translation>
    </message>
    <message>
      <source>The answer becomes a rule. It fills gaps, and never overrules a layer.</source>
      <translation>Het antwoord wordt een regel. Die vult aan wat ontbreekt, en gaat nooit voor op een laag.</translation>
    </message>
    <message>
      <source>The arc over which the pipe rests on its bed.</source>
      <translation>De boog waarover de leiding op de bedding rust.</translation>
    </message>
    <message>
      <source>The axial behaviour of the corrugated pipe is checked elsewhere, and not here.</source>
      <translation>De gegolfde leiding is in langsrichting elders getoetst, niet hier.</translation>
    </message>
    <message>
      <source>The bank in the terrain lies {gap:.0f} m beside the dike line, and may be another. Give the toes.</source>
      <translation>Het grondlichaam in het hoogtemodel ligt {gap:.0f} m naast de dijklijn en is mogelijk niet deze dijk. Geef de teenlijnen op.</translation>
    </message>
    <message>
      <source>The beam calculation does not converge: the soil may be unable to carry the load.</source>
      <translation>De liggerberekening convergeert niet: mogelijk kan de grond de belasting niet dragen.</translation>
    </message>
    <message>
      <source>The beam calculation has no solution: part of the beam is not supported.</source>
      <translation>De liggerberekening heeft geen oplossing: een deel van de ligger is niet ondersteund.</translation>
    </message>
    <message>
      <source>The beam calculation needs scipy, which this installation of Python lacks.</source>
      <translation>De liggerberekening vereist scipy, dat in deze Python-installatie ontbreekt.</translation>
    </message>
    <message>
      <source>The beam needs rising stations, finite numbers, and stiffnesses that are not negative.</source>
      <translation>De ligger vereist een oplopende metrering, eindige getallen en stijfheden die niet negatief zijn.</translation>
    </message>
    <message>
      <source>The bends do not fit above the lowest level. Lower it to {level:.2f} m or less, or take smaller angles or radii.</source>
      <translation>De bochten passen niet boven het diepste niveau. Verlaag dat tot {level:.2f} m of lager, of kies kleinere hoeken of stralen.</translation>
    </message>
    <message>
      <source>The bore cuts a corner of the plan line by {cut:.1f} m. Check that the ground line holds there.</source>
      <translation>De boring snijdt een knik van het tracé {cut:.1f} m af. Controleer of de maaiveldlijn daar klopt.</translation>
    </message>
    <message>
      <source>The bore has less than 1 m of cover everywhere. Lower it.</source>
      <translation>De boring heeft overal minder dan 1 m dekking. Leg de boring dieper.</translation>
    </message>
    <message>
      <source>The bore lies at its drawn levels. Its radii are estimated from them.</source>
      <translation>De boring ligt op de getekende hoogte. De bochtstralen zijn daaruit geschat.</translation>
    </message>
    <message>
      <source>The bore passes through unknown soil between stations {start:.0f} and {end:.0f} m. Give those layers.</source>
      <translation>De boring gaat tussen metrering {start:.0f} en {end:.0f} m door onbekende grond. Geef die grondlagen op.</translation>
    </message>
    <message>
      <source>The borehole has no columns for the top and bottom of its layers.</source>
      <translation>De grondboring heeft geen kolommen voor de boven- en onderkant van de lagen.</translation>
    </message>
    <message>
      <source>The calculation gave no usable number. Check the inputs.</source>
      <translation>De berekening gaf geen bruikbaar getal. Controleer de invoer.</translation>
    </message>
    <message>
      <source>The case has no dike, so the importance factor is 1 and no zone or wall is assessed.</source>
      <translation>Het rekengeval heeft geen dijk: de importantiefactor is 1, en de zone en de vervangende waterkering zijn niet beoordeeld.</translation>
    </message>
    <message>
      <source>The case has no dike.</source>
      <translation>Het rekengeval heeft geen dijk.</translation>
    </message>
    <message>
      <source>The case is applied. The dike's shape and the line stay those of the map.</source>
      <translation>Het rekengeval is toegepast. Het dijkprofiel en de lijn blijven die van de kaart.</translation>
    </message>
    <message>
      <source>The cells of {layer} are {cell:.3g} m, but their difference is spread over {length} m, which understates the stress. Resample the raster to that size, or shorten the settlement distance.</source>
      <translation>De cellen van {layer} zijn {cell:.3g} m, maar hun verschil wordt over {length} m verdeeld; dat onderschat de spanning. Resample het raster naar die celgrootte, of verkort de zettingsafstand.</translation>
    </message>
    <message>
      <source>The clearance is measured from its outside.</source>
      <translation>De tussenruimte wordt vanaf de buitenkant gemeten.</translation>
    </message>
    <message>
      <source>The code of this question is damaged.</source>
      <translation>De code van deze vraag is beschadigd.</translation>
    </message>
    <message>
      <source>The column of depths does not fit the length pushed in, and is not used.</source>
      <translation>De kolom met diepten past niet bij de sondeerlengte en is niet gebruikt.</translation>
    </message>
    <message>
      <source>The column or unit in '#COLUMNINFO= {line}' is not known.</source>
      <translation>De kolom of eenheid in '#COLUMNINFO= {line}' is onbekend.</translation>
    </message>
    <message>
      <source>The coordinates of {name} do not fit its coordinate system. Set the right one.</source>
      <translation>De coördinaten van {name} passen niet bij het coördinatensysteem. Stel het juiste in.</translation>
    </message>
    <message>
      <source>The corners of the plan line are rounded; the least radius is {radius:.0f} m.</source>
      <translation>De knikken van het tracé zijn afgerond; de kleinste straal is {radius:.0f} m.</translation>
    </message>
    <message>
      <source>The corrections of {name} are not kept. {reason}</source>
      <translation>De correcties van {name} zijn niet behouden. {reason}</translation>
    </message>
    <message>
      <source>The corrections that this project holds cannot be read.</source>
      <translation>Kan de correcties in dit project niet lezen.</translation>
    </message>
    <message>
      <source>The cover is not known all through the zone: the terrain has gaps, or the pipe's levels end.</source>
      <translation>De dekking is niet in de hele zone bekend: het hoogtemodel heeft gaten, of de niveaus van de leiding houden op.</translation>
    </message>
    <message>
      <source>The cover of {cover} m is the standard of the whole network, so the cover under a dike is not known.</source>
      <translation>De dekking van {cover} m is de standaard voor het hele net; de dekking onder een dijk is dus onbekend.</translation>
    </message>
    <message>
      <source>The covers are the greatest and the least of the connected features inside the zone.</source>
      <translation>De dekkingen zijn de grootste en de kleinste van de aansluitende objecten binnen de zone.</translation>
    </message>
    <message>
      <source>The crater half width that is given is for gas. That of a liquid is calculated.</source>
      <translation>De opgegeven halve kraterbreedte geldt voor gas. Die voor een vloeistof wordt berekend.</translation>
    </message>
    <message>
      <source>The crater is far under the estimated half width of {width:.1f} m. Check it.</source>
      <translation>De krater is veel kleiner dan de geschatte halve breedte van {width:.1f} m. Controleer de waarde.</translation>
    </message>
    <message>
      <source>The crater of these pipes is not known and is left out: {pipes}.</source>
      <translation>De erosiekrater van deze leidingen is onbekend en is weggelaten: {pipes}.</translation>
    </message>
    <message>
      <source>The creep factor for seepage is 8.5, the highest of Lane's: very fine sand or silt.</source>
      <translation>De kwelwegfactor is 8,5, de hoogste van Lane: zeer fijn zand of silt.</translation>
    </message>
    <message>
      <source>The crest lies far from the dike line. Check that the bank that was found is the dike.</source>
      <translation>De kruin ligt ver van de dijklijn. Controleer of het juiste grondlichaam als dijk is gekozen.</translation>
    </message>
    <message>
      <source>The crossing has moved, so what was dragged in its section is taken back.</source>
      <translation>De kruising is verplaatst; wat in het profiel was versleept, is daarom teruggezet.</translation>
    </message>
    <message>
      <source>The crossing is no longer in the study.</source>
      <translation>De kruising staat niet meer in de studie.</translation>
    </message>
    <message>
      <source>The dashed blue line is the groundwater.</source>
      <translation>De blauwe streeplijn is de grondwaterstand.</translation>
    </message>
    <message>
      <source>The dashed brown line is the dike after the planned raise.</source>
      <translation>De bruine streeplijn is de dijk na de geplande ophoging.</translation>
    </message>
    <message>
      <source>The deflection is more than PE is allowed, and DikeCross lacks the norm's limit for this material. Give it.</source>
      <translation>De deflectie is groter dan voor PE is toegestaan, en DikeCross kent de grens van de norm voor dit materiaal niet. Geef die op.</translation>
    </message>
    <message>
      <source>The delivery does not say whether the pipe carries a liquid or a gas under pressure.</source>
      <translation>De levering vermeldt niet of de leiding een vloeistof of een gas onder druk voert.</translation>
    </message>
    <message>
      <source>The delivery is marked as incomplete: the pipes of some operators may be missing.</source>
      <translation>De levering is als onvolledig gemarkeerd: mogelijk ontbreken de leidingen van sommige netbeheerders.</translation>
    </message>
    <message>
      <source>The depth of the section below the place where the mud comes out.</source>
      <translation>De diepte van de doorsnede onder het punt waar de boorvloeistof uitstroomt.</translation>
    </message>
    <message>
      <source>The design factor on bending stress along the pipe.</source>
      <translation>De rekenfactor op de buigspanning in langsrichting.</translation>
    </message>
    <message>
      <source>The design factor on bending stress around the ring: 0.65 for PE100, and at most 1.</source>
      <translation>De rekenfactor op de buigspanning in omtreksrichting: 0,65 voor PE100, en ten hoogste 1.</translation>
    </message>
    <message>
      <source>The diameter after the reaming that comes before the pull-back. Else that of the final hole.</source>
      <translation>De diameter na de ruimgang vóór het intrekken. Anders die van het definitieve boorgat.</translation>
    </message>
    <message>
      <source>The diameter of the first hole. A narrow one needs more mud pressure.</source>
      <translation>De diameter van het eerste boorgat. Een nauw gat vraagt meer boorspoeldruk.</translation>
    </message>
    <message>
      <source>The difference in settlement along the pipe after laying, such as under a raised dike.</source>
      <translation>Het verschil in zetting langs de leiding na de aanleg, zoals onder een opgehoogde dijk.</translation>
    </message>
    <message>
      <source>The difference in settlement along the pipe that laying it causes.</source>
      <translation>Het verschil in zakking langs de leiding dat door de aanleg ontstaat.</translation>
    </message>
    <message>
      <source>The differential settlement is over 2 m. Check the raster's unit.</source>
      <translation>Het zettingsverschil is groter dan 2 m. Controleer de eenheid van het raster.</translation>
    </message>
    <message>
      <source>The differential settlement sets no limit up to {limit} mm.</source>
      <translation>Het zettingsverschil is tot {limit} mm niet beperkend.</translation>
    </message>
    <message>
      <source>The dike has another shape just beside this place, as at a ramp. Check which shape is the dike's own.</source>
      <translation>Vlak naast deze plek heeft de dijk een ander profiel, zoals bij een oprit. Controleer welk profiel dat van de dijk zelf is.</translation>
    </message>
    <message>
      <source>The dike is raised by {height} m, with the same toes.</source>
      <translation>De dijk wordt {height} m opgehoogd, met dezelfde teenlijnen.</translation>
    </message>
    <message>
      <source>The dike may be {height:.1f} m high, and a pipe that runs level may then fail.</source>
      <translation>De dijk kan {height:.1f} m hoog zijn; een horizontaal doorlopende leiding voldoet dan mogelijk niet.</translation>
    </message>
    <message>
      <source>The dike's body and a raise weigh at least this, whatever soil lies under them.</source>
      <translation>Het dijklichaam en een ophoging wegen minstens zoveel, welke grond er ook onder ligt.</translation>
    </message>
    <message>
      <source>The dike's field gives a height of 0, so the dike counts as merged into the land.</source>
      <translation>Het veld van de dijk geeft een hoogte van 0; de dijk geldt daarom als verheeld.</translation>
    </message>
    <message>
      <source>The dike's field gives a width of 0, which often means unknown. Give the width or the toes.</source>
      <translation>Het veld van de dijk geeft een breedte van 0, wat vaak onbekend betekent. Geef de breedte of de teenlijnen op.</translation>
    </message>
    <message>
      <source>The dike's height is not known here: give terrain that shows the crest and the toe, or the height.</source>
      <translation>De dijkhoogte is hier onbekend: geef de hoogte op, of een hoogtemodel met de kruin en de teen.</translation>
    </message>
    <message>
      <source>The dike's height is not known on both sides: give terrain, or the dike's height.</source>
      <translation>De dijkhoogte is niet aan beide zijden bekend: geef een hoogtemodel of de dijkhoogte op.</translation>
    </message>
    <message>
      <source>The dike's manager has waived the wall over this bore.</source>
      <translation>De keringbeheerder ziet boven deze boring af van de vervangende waterkering.</translation>
    </message>
    <message>
      <source>The dike's manager may do without the wall where a bore has 10 m of cover under the dike.</source>
      <translation>De keringbeheerder kan van de vervangende waterkering afzien als een boring 10 m dekking onder de dijk heeft.</translation>
    </message>
    <message>
      <source>The dike's shape is carried over a short gap from the dike on either side.</source>
      <translation>Het dijkprofiel is over een kort gat overgenomen van de dijk aan weerszijden.</translation>
    </message>
    <message>
      <source>The dike's size is now a rule for all its crossings. Updated: {count}.</source>
      <translation>De afmetingen van de dijk gelden nu als regel voor al zijn kruisingen. Bijgewerkt: {count}.</translation>
    </message>
    <message>
      <source>The dike's toe is not known here: give terrain, toe lines or the dike's width.</source>
      <translation>De teen van de dijk is hier onbekend: geef een hoogtemodel, teenlijnen of de dijkbreedte op.</translation>
    </message>
    <message>
      <source>The dike's toes are not both known: give terrain, toe lines or the dike's width.</source>
      <translation>De teen is niet aan beide zijden bekend: geef een hoogtemodel, teenlijnen of de dijkbreedte op.</translation>
    </message>
    <message>
      <source>The dike's toes come from toe lines, the terrain, or the fields width_m and height_m. Without them the crater and the wall are given, and the zone is not assessed.</source>
      <translation>De teen van de dijk volgt uit teenlijnen, het hoogtemodel of de velden width_m en height_m. Zonder die gegevens worden de erosiekrater en de vervangende waterkering bepaald, maar wordt de zone niet beoordeeld.</translation>
    </message>
    <message>
      <source>The dike's width is not known, so slopes of 1 in 3 and a crest of 4 m were taken. Give it.</source>
      <translation>De breedte van de dijk is niet bekend; gerekend is met taluds van 1 op 3 en een kruin van 4 m. Geef de breedte op.</translation>
    </message>
    <message>
      <source>The elbows have an assumed radius. Wider ones were tried, and the pipe fails with those too.</source>
      <translation>De straal van de bochten is aangenomen. Ook met ruimere bochten voldoet de leiding niet.</translation>
    </message>
    <message>
      <source>The empty pipe may float. Ballast or anchor it, or show that it does not by giving this input: {label}.</source>
      <translation>De lege leiding kan opdrijven. Ballast of veranker de leiding, of toon met deze invoer aan dat het niet gebeurt: {label}.</translation>
    </message>
    <message>
      <source>The empty pipe may implode if the water in the dike rises above the land. Give the groundwater.</source>
      <translation>De lege leiding kan imploderen als het water in de dijk boven het maaiveld ernaast stijgt. Geef de grondwaterstand op.</translation>
    </message>
    <message>
      <source>The envelope has no bound.</source>
      <translation>De omhullende is onbegrensd.</translation>
    </message>
    <message>
      <source>The envelope of these pipes has no bound and is left out: {pipes}.</source>
      <translation>De omhullende van deze leidingen is onbegrensd en is weggelaten: {pipes}.</translation>
    </message>
    <message>
      <source>The estimated crater of a gas pipe grows with it.</source>
      <translation>De geschatte krater van een gasleiding neemt hiermee toe.</translation>
    </message>
    <message>
      <source>The existing pipe</source>
      <translation>De bestaande leiding</translation>
    </message>
    <message>
      <source>The existing pipe and its ground</source>
      <translation>De bestaande leiding en de ondergrond</translation>
    </message>
    <message>
      <source>The extended calculation is for an open trench, and was not used.</source>
      <translation>De uitgebreide berekening is voor een open sleuf, en is niet gebruikt.</translation>
    </message>
    <message>
      <source>The extended calculation needs a pipe that crosses the dike.</source>
      <translation>De uitgebreide berekening vraagt een leiding die de dijk kruist.</translation>
    </message>
    <message>
      <source>The extended calculation passes only with a known settlement: give it, or a settlement line.</source>
      <translation>De uitgebreide berekening voldoet alleen met een bekende zetting: geef die op, of een zettingslijn.</translation>
    </message>
    <message>
      <source>The extended calculation passes only with a known soil: give the soil around the pipe.</source>
      <translation>De uitgebreide berekening voldoet alleen met bekende grond: geef de grond rond de leiding op.</translation>
    </message>
    <message>
      <source>The fields disagree about the medium: {words}.</source>
      <translation>De velden spreken elkaar tegen over het medium: {words}.</translation>
    </message>
    <message>
      <source>The fields give sizes of {first} and {second} mm, which do not fit one pipe. Correct one of them.</source>
      <translation>De velden geven maten van {first} en {second} mm, die niet bij één leiding passen. Verbeter een van beide.</translation>
    </message>
    <message>
      <source>The file gives no ground level in NAP, so the layers cannot be placed.</source>
      <translation>Het bestand geeft geen maaiveldhoogte in NAP; de lagen zijn dus niet te plaatsen.</translation>
    </message>
    <message>
      <source>The file gives no position in RD New. Draw the point on the map to use it.</source>
      <translation>Het bestand geeft geen positie in RD New. Teken het punt op de kaart om het te gebruiken.</translation>
    </message>
    <message>
      <source>The file has {found} rows, and #LASTSCAN says {expected}: its end may be cut off.</source>
      <translation>Het bestand heeft {found} regels, en #LASTSCAN vermeldt er {expected}: mogelijk ontbreekt het einde.</translation>
    </message>
    <message>
      <source>The file holds no readings or layers.</source>
      <translation>Het bestand bevat geen metingen of lagen.</translation>
    </message>
    <message>
      <source>The file is empty.</source>
      <translation>Het bestand is leeg.</translation>
    </message>
    <message>
      <source>The file is in {folder}.</source>
      <translation>Het dossier staat in {folder}.</translation>
    </message>
    <message>
      <source>The file is larger than {limit} MB, which no sounding is.</source>
      <translation>Het bestand is groter dan {limit} MB; zo groot is geen sondering.</translation>
    </message>
    <message>
      <source>The files go to a new folder in the one that you choose, with their source, date and licence. Choose the study's folder, so that it can be recalculated offline. Water and gas mains are no open data.</source>
      <translation>De bestanden komen met hun bron, datum en licentie in een nieuwe map binnen de gekozen map. Kies de map van de studie, zodat die offline opnieuw te berekenen is. Water- en gasleidingen zijn geen open data.</translation>
    </message>
    <message>
      <source>The first layer reaches up to the ground, and the last one has no bottom.</source>
      <translation>De eerste laag loopt door tot het maaiveld en de laatste heeft geen onderkant.</translation>
    </message>
    <message>
      <source>The format must be {known}.</source>
      <translation>Het formaat moet {known} zijn.</translation>
    </message>
    <message>
      <source>The gas crater is an estimate after a model of Gasunie, and not the norm's.</source>
      <translation>De gaskrater is een schatting naar een model van Gasunie, en niet die van de norm.</translation>
    </message>
    <message>
      <source>The greatest along the bore, with its factors. Replaces that of each bend.</source>
      <translation>De grootste langs de boring, met factoren. Vervangt die van elke bocht.</translation>
    </message>
    <message>
      <source>The greatest along the bore, without its factor. Replaces the weight of the soil everywhere.</source>
      <translation>De grootste langs de boring, zonder factor. Vervangt overal het grondgewicht.</translation>
    </message>
    <message>
      <source>The greatest along the pipe.</source>
      <translation>De grootste langs de leiding.</translation>
    </message>
    <message>
      <source>The greatest cover in the zone is {cover:.2f} m, more than either part is given.</source>
      <translation>De maximale dekking in de zone is {cover:.2f} m, meer dan voor elk van beide delen is opgegeven.</translation>
    </message>
    <message>
      <source>The greatest cover sets no limit up to {cover} m.</source>
      <translation>De maximale dekking is tot {cover} m niet beperkend.</translation>
    </message>
    <message>
      <source>The greatest depth of the pipe's top inside the zone, usually under the crest. Else from the lay-out.</source>
      <translation>De grootste diepte van de bovenkant van de leiding binnen de zone, meestal onder de kruin. Anders volgens de ligging.</translation>
    </message>
    <message>
      <source>The greatest difference between laying and service, up or down. Never assumed for a heat pipe.</source>
      <translation>Het grootste verschil tussen aanleg en bedrijf, omhoog of omlaag. Voor een warmteleiding nooit aangenomen.</translation>
    </message>
    <message>
      <source>The greatest expected force, without its factor. Replaces the calculated one in the stresses.</source>
      <translation>De grootste verwachte kracht, zonder factor. Vervangt de berekende kracht in de spanningen.</translation>
    </message>
    <message>
      <source>The greatest needed pressure, less that of the ballast inside.</source>
      <translation>De grootste benodigde druk, min die van de ballast in de leiding.</translation>
    </message>
    <message>
      <source>The greatest of the force at the start and those in the table.</source>
      <translation>De grootste van de kracht bij de start en de krachten in de tabel.</translation>
    </message>
    <message>
      <source>The greatest of the layers that the pipe touches.</source>
      <translation>De grootste van de lagen die de leiding raakt.</translation>
    </message>
    <message>
      <source>The greatest over the jacked pipe. Else the greatest cover.</source>
      <translation>De grootste boven de geperste leiding. Anders de maximale dekking.</translation>
    </message>
    <message>
      <source>The greatest values along the pipe</source>
      <translation>De grootste waarden langs de leiding</translation>
    </message>
    <message>
      <source>The ground along the bore is not known: give terrain, or a ground line.</source>
      <translation>Het maaiveld langs de boring is onbekend: geef een hoogtemodel of een maaiveldlijn op.</translation>
    </message>
    <message>
      <source>The ground does not settle along the bore. Settlement needs a calculation of its own.</source>
      <translation>Langs de boring treedt geen zetting op. Zetting vraagt een aparte berekening.</translation>
    </message>
    <message>
      <source>The ground falls too gently to show a toe, as on a ramp. Give the toe yourself.</source>
      <translation>Het maaiveld loopt te flauw af om een teen te tonen, zoals bij een oprit. Geef de teen zelf op.</translation>
    </message>
    <message>
      <source>The ground is a sketch from the dike's height and width.</source>
      <translation>Het maaiveld is geschetst op basis van de dijkhoogte en -breedte.</translation>
    </message>
    <message>
      <source>The ground line is a sketch without ditches. Give terrain, or a ground line.</source>
      <translation>De maaiveldlijn is een schets zonder sloten. Geef een hoogtemodel of een maaiveldlijn op.</translation>
    </message>
    <message>
      <source>The ground steps down again beyond the toe. If that step is a berm of the dike, move the toe to its foot.</source>
      <translation>Voorbij de teen daalt het maaiveld opnieuw. Is dat een berm van de dijk, verplaats de teen dan naar de voet ervan.</translation>
    </message>
    <message>
      <source>The groundwater depth is that below the land beside the dike. Under the crest, the height is added.</source>
      <translation>De grondwaterdiepte geldt onder het maaiveld naast de dijk. Onder de kruin komt de dijkhoogte erbij.</translation>
    </message>
    <message>
      <source>The groundwater is above the ground. Check that the raster holds depths, not levels.</source>
      <translation>Het grondwater staat boven het maaiveld. Controleer of het raster diepten bevat, en geen niveaus.</translation>
    </message>
    <message>
      <source>The groundwater is known along part of the pipe only.</source>
      <translation>Het grondwater is maar langs een deel van de leiding bekend.</translation>
    </message>
    <message>
      <source>The groundwater level is not used, as the crest level is not known. Give that, or a depth.</source>
      <translation>De grondwaterstand is niet gebruikt, omdat de kruinhoogte onbekend is. Geef die op, of een diepte.</translation>
    </message>
    <message>
      <source>The groundwater level is used, and the groundwater depth is not.</source>
      <translation>De grondwaterstand is gebruikt, de grondwaterdiepte niet.</translation>
    </message>
    <message>
      <source>The groundwater stands as high as the lower end of the bore.</source>
      <translation>Het grondwater staat even hoog als het laagste uiteinde van de boring.</translation>
    </message>
    <message>
      <source>The height is above the land, not in NAP, and the width from toe to toe; both in metres.</source>
      <translation>De hoogte geldt boven het maaiveld, niet in NAP, en de breedte van teen tot teen; beide in meters.</translation>
    </message>
    <message>
      <source>The import was cancelled.</source>
      <translation>Het importeren is geannuleerd.</translation>
    </message>
    <message>
      <source>The jacking force, the pits and the joints are not checked.</source>
      <translation>De perskracht, de kuipen en de verbindingen zijn niet getoetst.</translation>
    </message>
    <message>
      <source>The joints take no tension.</source>
      <translation>De verbindingen zijn niet trekvast.</translation>
    </message>
    <message>
      <source>The k-jump method applies, but the typed C, m⁻ and m⁺ of the z-jump are used. Empty them.</source>
      <translation>De k-sprongmethode geldt, maar de opgegeven C, m⁻ en m⁺ van de z-sprong zijn gebruikt. Maak ze leeg.</translation>
    </message>
    <message>
      <source>The k-jump method applies, of which no calculation is published. DikeCross takes a numerical beam, scaled to the published z-jump.</source>
      <translation>De k-sprongmethode geldt, waarvan geen berekening is gepubliceerd. DikeCross gebruikt een numerieke ligger, geschaald naar de gepubliceerde z-sprong.</translation>
    </message>
    <message>
      <source>The kind of soil layer {number} must be one of: {kinds}.</source>
      <translation>De grondsoort van laag {number} moet een van deze zijn: {kinds}.</translation>
    </message>
    <message>
      <source>The land is about as high as the crest on this side, so the height is taken as 0. Check that the dike line lies on the dike, and where the dike's body ends.</source>
      <translation>Het maaiveld ligt aan deze zijde ongeveer even hoog als de kruin; de hoogte is daarom op 0 gesteld. Controleer of de dijklijn op de dijk ligt, en waar het dijklichaam eindigt.</translation>
    </message>
    <message>
      <source>The layer from {top} to {bottom} m is out of order.</source>
      <translation>De laag van {top} tot {bottom} m staat niet op volgorde.</translation>
    </message>
    <message>
      <source>The layer gives the pipe no other level than 0, which is taken to mean unknown.</source>
      <translation>De laag geeft de leiding geen ander peil dan 0; dat geldt als onbekend.</translation>
    </message>
    <message>
      <source>The layer {name} has no coordinate system. Its coordinates fit RD New, so that is taken.</source>
      <translation>De laag {name} heeft geen coördinatensysteem. De coördinaten passen bij RD New, dus dat is aangenomen.</translation>
    </message>
    <message>
      <source>The layer {name} has no coordinate system. Set one in its properties.</source>
      <translation>De laag {name} heeft geen coördinatensysteem. Stel dat in bij de laageigenschappen.</translation>
    </message>
    <message>
      <source>The layers are those of sounding {name}, {distance:.0f} m away, and run level along the whole bore.</source>
      <translation>De grondlagen komen uit sondering {name}, op {distance:.0f} m afstand, en lopen horizontaal langs de hele boring.</translation>
    </message>
    <message>
      <source>The layout template cannot be read. Choose a .qpt file, or none.</source>
      <translation>Het lay-outsjabloon is niet te lezen. Kies een .qpt-bestand, of geen sjabloon.</translation>
    </message>
    <message>
      <source>The layout {name} is in the project, and follows the study.</source>
      <translation>De lay-out {name} staat in het project en volgt de studie.</translation>
    </message>
    <message>
      <source>The least cover cannot be more than the greatest, {cover:.2f} m.</source>
      <translation>De minimale dekking kan niet groter zijn dan de maximale, {cover:.2f} m.</translation>
    </message>
    <message>
      <source>The least cover is taken to lie at the zone's limit on the right.</source>
      <translation>Aangenomen is dat de minimale dekking op de rechtergrens van de zone ligt.</translation>
    </message>
    <message>
      <source>The least depth of the pipe's top inside the zone, where traffic weighs most.</source>
      <translation>De kleinste diepte van de bovenkant van de leiding in de zone, waar verkeer het zwaarst telt.</translation>
    </message>
    <message>
      <source>The least under the dike, from the pipe's levels or its cover field.</source>
      <translation>De kleinste onder de dijk, uit de niveaus van de leiding of het dekkingsveld.</translation>
    </message>
    <message>
      <source>The left toe lies to the right of the right toe. Correct one of them.</source>
      <translation>De linkerteen ligt rechts van de rechterteen. Corrigeer een van beide.</translation>
    </message>
    <message>
      <source>The length of one pipe. Else it is the usual length for this material and diameter.</source>
      <translation>De afstand tussen de verbindingen. Anders de gebruikelijke lengte voor dit materiaal en deze diameter.</translation>
    </message>
    <message>
      <source>The length over which the pipe follows the settlement: at most 20.9/λ, and twice the dike's width.</source>
      <translation>De lengte waarover de leiding de zetting volgt: hoogstens 20,9/λ, en hoogstens tweemaal de dijkbreedte.</translation>
    </message>
    <message>
      <source>The level of its axis</source>
      <translation>Het niveau van de hartlijn</translation>
    </message>
    <message>
      <source>The level of its top</source>
      <translation>Het niveau van de bovenkant</translation>
    </message>
    <message>
      <source>The level to which its water rises, where that differs from the groundwater level.</source>
      <translation>Het niveau tot waar het water stijgt, als dat afwijkt van de grondwaterstand.</translation>
    </message>
    <message>
      <source>The limit is set by: {check}.</source>
      <translation>Maatgevend voor de grens: {check}.</translation>
    </message>
    <message>
      <source>The limit of the simplified method for gas is not known to DikeCross. Check it in the norm.</source>
      <translation>DikeCross kent de grens van de vereenvoudigde methode voor gas niet. Controleer die in de norm.</translation>
    </message>
    <message>
      <source>The line does not lie in the Netherlands.</source>
      <translation>De lijn ligt niet in Nederland.</translation>
    </message>
    <message>
      <source>The line has a gap of more than {gap} m.</source>
      <translation>De lijn heeft een onderbreking van meer dan {gap} m.</translation>
    </message>
    <message>
      <source>The line is cut short</source>
      <translation>De lijn is ingekort</translation>
    </message>
    <message>
      <source>The line is too short to reach the lowest level. Raise it to {level:.2f} m or more, take steeper angles, or draw a line of {needed:.0f} m.</source>
      <translation>De lijn is te kort om het diepste niveau te halen. Verhoog dat tot {level:.2f} m of hoger, kies steilere hoeken, of teken een lijn van {needed:.0f} m.</translation>
    </message>
    <message>
      <source>The line is {length:.1f} m long, and its two bends need {needed:.1f} m. Draw a longer line, or lower the radii of the bends.</source>
      <translation>De lijn is {length:.1f} m lang, maar de twee bochten vragen {needed:.1f} m. Teken een langere lijn, of verklein de bochtstralen.</translation>
    </message>
    <message>
      <source>The linear coefficient of the wall's material.</source>
      <translation>De lineaire uitzettingscoëfficiënt van het wandmateriaal.</translation>
    </message>
    <message>
      <source>The list of codes of field {field} does not have {code}.</source>
      <translation>In de codelijst van veld {field} ontbreekt {code}.</translation>
    </message>
    <message>
      <source>The loads and the mud pressure depend on the groundwater. Give its level.</source>
      <translation>De belastingen en de boorspoeldruk hangen af van het grondwater. Geef de grondwaterstand op.</translation>
    </message>
    <message>
      <source>The loads depend on the soil. Give its kind.</source>
      <translation>De belastingen hangen af van de grond. Geef de grondsoort op.</translation>
    </message>
    <message>
      <source>The loads exceed the soil's bearing capacity. The norm then reduces the indirect load; DikeCross does not.</source>
      <translation>De belastingen overschrijden het evenwichtsdraagvermogen. De norm reduceert dan de indirect overgedragen belasting; DikeCross doet dat niet.</translation>
    </message>
    <message>
      <source>The loads on the laid part gave no usable number. Check the inputs.</source>
      <translation>De belastingen op het gelegde deel gaven geen bruikbaar getal. Controleer de invoer.</translation>
    </message>
    <message>
      <source>The logo cannot be read. Choose a PNG or JPEG file, or none.</source>
      <translation>Het logo is niet te lezen. Kies een PNG- of JPEG-bestand, of geen logo.</translation>
    </message>
    <message>
      <source>The loss of wall thickness takes the whole wall, so no stress can be calculated.</source>
      <translation>Het wanddikteverlies omvat de hele wand; er is dus geen spanning te berekenen.</translation>
    </message>
    <message>
      <source>The lower of the nearest cohesive layer and the mean over the plastic zone.</source>
      <translation>De laagste waarde van de dichtstbijzijnde cohesieve laag en het gemiddelde over de plastische zone.</translation>
    </message>
    <message>
      <source>The lowest level differs from the drawn one, so a new line is checked, not the drawn one.</source>
      <translation>Het diepste niveau wijkt af van het getekende, dus een nieuwe boorlijn is getoetst en niet de getekende.</translation>
    </message>
    <message>
      <source>The maker's value, less what laying the pipe has used of it.</source>
      <translation>De waarde van de fabrikant, min wat bij het leggen al is gebruikt.</translation>
    </message>
    <message>
      <source>The maker's value: how far the spigot may slide out and still be tight.</source>
      <translation>De waarde van de fabrikant: hoe ver het spie-einde mag uitschuiven zonder te lekken.</translation>
    </message>
    <message>
      <source>The margin against a blow-out is 0.5 bar.</source>
      <translation>De marge tegen een blow-out is 0,5 bar.</translation>
    </message>
    <message>
      <source>The mark in '{text}' may be a decimal mark or separate thousands. Add a 0 or leave it out.</source>
      <translation>Het teken in '{text}' kan decimalen of duizendtallen scheiden. Voeg een 0 toe of laat het teken weg.</translation>
    </message>
    <message>
      <source>The material is as strong as new, {strength} N/mm² in the long term. Its properties are those of the COMSIMA report, not those of a design check.</source>
      <translation>Het materiaal is zo sterk als nieuw, {strength} N/mm² op lange duur. De eigenschappen zijn die van het COMSIMA-rapport, niet die van een ontwerptoets.</translation>
    </message>
    <message>
      <source>The material is read from the label '{label}'.</source>
      <translation>Het materiaal is afgeleid uit het label '{label}'.</translation>
    </message>
    <message>
      <source>The mean vertical one, which gives the soil's reaction. A bend needs it.</source>
      <translation>De gemiddelde verticale waarde, die de grondreactie bepaalt. Vereist voor een bocht.</translation>
    </message>
    <message>
      <source>The medium is not settled by {words}.</source>
      <translation>Het medium staat niet vast met {words}.</translation>
    </message>
    <message>
      <source>The medium says that the pipe has no pressure, but it has a pump head.</source>
      <translation>Volgens het medium is de leiding drukloos, maar er is een opvoerhoogte opgegeven.</translation>
    </message>
    <message>
      <source>The medium says that the pipe has no pressure, but its pressure is {pressure} bar. Correct one of them.</source>
      <translation>Volgens het medium is de leiding drukloos, maar de druk is {pressure} bar. Corrigeer een van beide.</translation>
    </message>
    <message>
      <source>The model for existing pipes has no corrugated wall. Choose the way the pipe was installed.</source>
      <translation>Het model voor bestaande leidingen kent geen gegolfde wand. Kies hoe de leiding is aangelegd.</translation>
    </message>
    <message>
      <source>The model for existing pipes has no values for this material: {material}. It covers asbestos cement, grey and ductile iron, steel, PVC, PE40, PE80 and PE100.</source>
      <translation>Het model voor bestaande leidingen heeft geen waarden voor dit materiaal: {material}. Het kent asbestcement, grijs en nodulair gietijzer, staal, PVC, PE40, PE80 en PE100.</translation>
    </message>
    <message>
      <source>The model leaves out side support, so it overstates the stress in plastic with little pressure.</source>
      <translation>Het model rekent zonder horizontale steundruk en overschat daardoor de spanning in kunststof bij lage druk.</translation>
    </message>
    <message>
      <source>The model of traffic graph I is unchecked at less than 8 m of cover. Give the norm's value.</source>
      <translation>Het model voor verkeersgrafiek I is bij minder dan 8 m dekking niet geverifieerd. Geef de waarde uit de norm op.</translation>
    </message>
    <message>
      <source>The mud has too little margin against a blow-out {places}. Lower the flow there, and watch its pressure.</source>
      <translation>De boorspoeldruk heeft te weinig marge tegen een blow-out {places}. Verlaag daar het debiet en bewaak de druk.</translation>
    </message>
    <message>
      <source>The mud margin turns on unknown soil {places}. Find out that soil, or lower the flow and watch the pressure.</source>
      <translation>De marge op de boorspoeldruk hangt af van onbekende grond {places}. Onderzoek die grond, of verlaag het debiet en bewaak de druk.</translation>
    </message>
    <message>
      <source>The needed mud pressure only sets the mud in motion. A flow would add to it.</source>
      <translation>De benodigde boorspoeldruk brengt de boorvloeistof alleen in beweging. Een debiet verhoogt die druk.</translation>
    </message>
    <message>
      <source>The new layer is temporary: make it permanent to keep it.</source>
      <translation>De nieuwe laag is tijdelijk: maak de laag permanent om die te bewaren.</translation>
    </message>
    <message>
      <source>The nominal wall. Without it or an SDR the strength is not assessed.</source>
      <translation>De nominale wanddikte. Zonder wanddikte of SDR wordt de sterkte niet beoordeeld.</translation>
    </message>
    <message>
      <source>The norm's chart for C, m⁻ and m⁺ is not known to DikeCross. It takes a numerical beam, scaled to the one published reading. Give the chart's values.</source>
      <translation>DikeCross kent de grafiek van de norm voor C, m⁻ en m⁺ niet. Het gebruikt een numerieke ligger, geschaald naar de enige gepubliceerde aflezing. Geef de waarden uit de grafiek op.</translation>
    </message>
    <message>
      <source>The numbers are those of {material}, which governs.</source>
      <translation>De getallen gelden voor {material}, dat maatgevend is.</translation>
    </message>
    <message>
      <source>The one level that the layer gives for the pipe's top holds all along it.</source>
      <translation>Het ene niveau dat de laag voor de bovenkant geeft, geldt langs de hele leiding.</translation>
    </message>
    <message>
      <source>The open data have no dike line here. Move the map to a dike, or draw one.</source>
      <translation>De open data hebben hier geen dijklijn. Verschuif de kaart naar een dijk, of teken er een.</translation>
    </message>
    <message>
      <source>The other bore needs a line of different points, each with a level.</source>
      <translation>De andere boring vereist een lijn van verschillende punten, elk met een niveau.</translation>
    </message>
    <message>
      <source>The other dike needs a line of different points.</source>
      <translation>De andere dijk heeft een lijn van verschillende punten nodig.</translation>
    </message>
    <message>
      <source>The outlook depends on this.</source>
      <translation>Het vooruitzicht hangt hiervan af.</translation>
    </message>
    <message>
      <source>The output {name} cannot be written: {reason}</source>
      <translation>Kan de uitvoer {name} niet schrijven: {reason}</translation>
    </message>
    <message>
      <source>The piece of line {link} is not in the delivery.</source>
      <translation>Het lijndeel {link} staat niet in de levering.</translation>
    </message>
    <message>
      <source>The pipe as a beam in the soil</source>
      <translation>De leiding als ligger in de grond</translation>
    </message>
    <message>
      <source>The pipe bends by {bend:.0f}° inside the zone, but was checked as straight.</source>
      <translation>De leiding maakt binnen de zone een bocht van {bend:.0f}°, maar is als recht getoetst.</translation>
    </message>
    <message>
      <source>The pipe cannot stay at {level:.2f} m NAP: it goes down where the ground would leave it less than its cover. It runs level all through the zone from {lowest:.2f} m NAP down.</source>
      <translation>De leiding kan niet op {level:.2f} m NAP blijven: ze zakt waar de dekking anders te klein wordt. Op {lowest:.2f} m NAP of lager ligt ze in de hele zone horizontaal.</translation>
    </message>
    <message>
      <source>The pipe comes to the surface inside the zone, where the method for a buried pipe does not hold.</source>
      <translation>De leiding komt binnen de zone aan het maaiveld; daar geldt de methode voor een ingegraven leiding niet.</translation>
    </message>
    <message>
      <source>The pipe comes to the surface, where the model for a buried pipe does not hold.</source>
      <translation>De leiding komt aan het maaiveld; daar geldt het model voor een ingegraven leiding niet.</translation>
    </message>
    <message>
      <source>The pipe crosses at less than 30°, for which DikeCross has no rule for the wall's length.</source>
      <translation>De leiding kruist onder minder dan 30°; daarvoor heeft DikeCross geen regel voor de lengte van de vervangende waterkering.</translation>
    </message>
    <message>
      <source>The pipe has a Z value of {level} that does not fit, and is no level. Mend it, or give the cover.</source>
      <translation>De leiding heeft een Z-waarde van {level} die niet past en geen peil is. Herstel die, of geef de dekking op.</translation>
    </message>
    <message>
      <source>The pipe has a joint with {other} inside the zone, {distance:.1f} m on.</source>
      <translation>De leiding heeft binnen de zone een verbinding met {other}, na {distance:.1f} m.</translation>
    </message>
    <message>
      <source>The pipe has no line, so its crossings cannot be found.</source>
      <translation>De leiding heeft geen lijn; de kruisingen zijn dus niet te vinden.</translation>
    </message>
    <message>
      <source>The pipe has no usable line, so the other layers are not used for it.</source>
      <translation>De leiding heeft geen bruikbare lijn; de andere lagen zijn er daarom niet voor gebruikt.</translation>
    </message>
    <message>
      <source>The pipe has several depths; the deepest is used.</source>
      <translation>De leiding heeft meerdere diepten; de grootste is gebruikt.</translation>
    </message>
    <message>
      <source>The pipe in plan</source>
      <translation>De leiding in bovenaanzicht</translation>
    </message>
    <message>
      <source>The pipe is drawn from its least and greatest cover, not from measured levels.</source>
      <translation>De leiding is getekend op basis van de minimale en maximale dekking, niet van gemeten niveaus.</translation>
    </message>
    <message>
      <source>The pipe is not bent here.</source>
      <translation>De leiding is hier niet gebogen.</translation>
    </message>
    <message>
      <source>The pipe is not round. Its largest size, {size} mm, is taken as its diameter.</source>
      <translation>De leiding is niet rond. De grootste maat, {size} mm, geldt als diameter.</translation>
    </message>
    <message>
      <source>The pipe is so compressed that it may buckle in the soil, which this calculation leaves out.</source>
      <translation>De drukkracht is zo groot dat de leiding in de grond kan uitknikken; dat neemt deze berekening niet mee.</translation>
    </message>
    <message>
      <source>The pipe is taken to go over the dike, with a bend wherever the slope changes.</source>
      <translation>Aangenomen is dat de leiding over de dijk gaat, met een bocht bij elke knik in het talud.</translation>
    </message>
    <message>
      <source>The pipe is then not assessed. {reason}</source>
      <translation>De leiding wordt dan niet beoordeeld. {reason}</translation>
    </message>
    <message>
      <source>The pipe is too stiff to follow the settlement within {length:.1f} m, which is below 6/λ. It needs the extended calculation.</source>
      <translation>De leiding is te stijf om de zetting binnen {length:.1f} m te volgen; dat is minder dan 6/λ. De uitgebreide berekening is nodig.</translation>
    </message>
    <message>
      <source>The pipe layer gives a cover of {cover:.2f} m, which is less than required. Correct the layer, or give the lowest level of a new design.</source>
      <translation>De leidinglaag geeft een dekking van {cover:.2f} m, minder dan vereist. Corrigeer de laag, of geef het diepste niveau van een nieuw ontwerp op.</translation>
    </message>
    <message>
      <source>The pipe lies in the 4H zone. Its crater is not known, so it intrudes at least this far.</source>
      <translation>De leiding ligt in de 4H-zone. De erosiekrater is onbekend, dus de overlap is minstens zo groot.</translation>
    </message>
    <message>
      <source>The pipe lies outside the 4H zone, but its crater is not known and may reach it.</source>
      <translation>De leiding ligt buiten de 4H-zone, maar de erosiekrater is onbekend en kan tot in die zone reiken.</translation>
    </message>
    <message>
      <source>The pipe lies outside the zone, but the toe is not certain and the zone may reach it.</source>
      <translation>De leiding ligt buiten de zone, maar de teen is onzeker en de zone kan tot de leiding reiken.</translation>
    </message>
    <message>
      <source>The pipe on its bed</source>
      <translation>Oplegging van de leiding</translation>
    </message>
    <message>
      <source>The pipe passes a stretch of dike whose toe or height is not known. Check that the zone is wide enough there.</source>
      <translation>De leiding passeert een dijkstrekking waarvan de teen of de hoogte onbekend is. Controleer of de zone daar breed genoeg is.</translation>
    </message>
    <message>
      <source>The pipe runs along the dike line for {length:.0f} m: it is no crossing.</source>
      <translation>De leiding loopt {length:.0f} m langs de dijklijn: dit is geen kruising.</translation>
    </message>
    <message>
      <source>The pipe runs level at this height, and dips only to keep its cover. Needs terrain.</source>
      <translation>De leiding ligt horizontaal op deze hoogte en zakt alleen om de dekking te houden. Vereist een hoogtemodel.</translation>
    </message>
    <message>
      <source>The pipe stays below the ground</source>
      <translation>De leiding blijft onder het maaiveld</translation>
    </message>
    <message>
      <source>The pipe stays inside the zone further than it was followed. Check that stretch on its own.</source>
      <translation>De leiding loopt binnen de zone verder door dan ze is gevolgd. Toets dat deel apart.</translation>
    </message>
    <message>
      <source>The pipe stays where it was, as it would cross no dike line of the chosen layers.</source>
      <translation>De leiding blijft liggen, omdat ze anders geen dijklijn uit de gekozen lagen kruist.</translation>
    </message>
    <message>
      <source>The pipe still fails on: {check}.</source>
      <translation>De leiding voldoet nog niet aan de toets: {check}.</translation>
    </message>
    <message>
      <source>The pipe then fails on: {check}.</source>
      <translation>De leiding voldoet dan niet aan de toets: {check}.</translation>
    </message>
    <message>
      <source>The pipe then passes with measures. {measure}</source>
      <translation>De leiding voldoet dan met maatregelen. {measure}</translation>
    </message>
    <message>
      <source>The pipe then passes with the present measures.</source>
      <translation>De leiding voldoet dan met de huidige maatregelen.</translation>
    </message>
    <message>
      <source>The pipe then passes.</source>
      <translation>De leiding voldoet dan.</translation>
    </message>
    <message>
      <source>The pipe's Z values are its invert level.</source>
      <translation>De Z-waarden van de leiding zijn de binnenonderkant (b.o.b.).</translation>
    </message>
    <message>
      <source>The pipe's Z values are the level of its axis.</source>
      <translation>De Z-waarden van de leiding zijn het niveau van de hartlijn.</translation>
    </message>
    <message>
      <source>The pipe's Z values are the level of its top.</source>
      <translation>De Z-waarden van de leiding zijn het niveau van de bovenkant.</translation>
    </message>
    <message>
      <source>The pipe's depth is not measured to its top, and is not used.</source>
      <translation>De diepte van de leiding is niet tot de bovenkant gemeten en is niet gebruikt.</translation>
    </message>
    <message>
      <source>The pipe's feature reaches further from the dike than it was followed. Split it at the entry and the exit, or give the plan line.</source>
      <translation>Het leidingobject loopt verder van de dijk door dan het is gevolgd. Splits het bij het in- en uittredepunt, of geef het tracé op.</translation>
    </message>
    <message>
      <source>The pipe's feature reaches further than the crossing has followed it.</source>
      <translation>Het leidingobject loopt verder door dan het voor de kruising is gevolgd.</translation>
    </message>
    <message>
      <source>The pipe's levels are not used, as its level or the ground's is not known at the crossing.</source>
      <translation>De niveaus van de leiding zijn niet gebruikt: bij de kruising is het niveau van de leiding of het maaiveld onbekend.</translation>
    </message>
    <message>
      <source>The pipe's levels are not used, as there is no terrain to measure the cover from.</source>
      <translation>De niveaus van de leiding zijn niet gebruikt: er is geen hoogtemodel om de dekking uit te bepalen.</translation>
    </message>
    <message>
      <source>The pipe's levels put it above the ground. Check that they and the terrain are both in m NAP.</source>
      <translation>Volgens de niveaus ligt de leiding boven het maaiveld. Controleer of de niveaus en het hoogtemodel beide in m NAP zijn.</translation>
    </message>
    <message>
      <source>The pipe's line</source>
      <translation>Het tracé van de leiding</translation>
    </message>
    <message>
      <source>The pipe's line comes above the ground, at {place:.1f} m.</source>
      <translation>De leiding komt boven maaiveld, op {place:.1f} m.</translation>
    </message>
    <message>
      <source>The pipe's line ends inside the zone, {distance:.1f} m on. It is extended straight.</source>
      <translation>De lijn van de leiding eindigt binnen de zone, na {distance:.1f} m, en is rechtdoor verlengd.</translation>
    </message>
    <message>
      <source>The pipe's line ends {depth:.1f} m below the ground, so it is not the whole bore. Draw it from the entry to the exit.</source>
      <translation>De lijn van de leiding eindigt {depth:.1f} m onder maaiveld en is dus niet de hele boring. Teken de lijn van intredepunt tot uittredepunt.</translation>
    </message>
    <message>
      <source>The pipe's line has less cover than the least cover that is typed.</source>
      <translation>De leiding heeft minder dekking dan de opgegeven minimale dekking.</translation>
    </message>
    <message>
      <source>The pipe's line is too long for the extended calculation. Shorten it.</source>
      <translation>De lijn van de leiding is te lang voor de uitgebreide berekening. Kort de lijn in.</translation>
    </message>
    <message>
      <source>The pipe's line may not stand upright or turn back on itself.</source>
      <translation>De lijn van de leiding mag niet verticaal staan of op zichzelf terugkeren.</translation>
    </message>
    <message>
      <source>The pipe's line needs rising distances, from one side of the dike line to the other.</source>
      <translation>Het verloop van de leiding vraagt oplopende afstanden, van de ene zijde van de dijklijn naar de andere.</translation>
    </message>
    <message>
      <source>The pipe's line stops {gap:.2f} m short of the dike line, and is taken to cross.</source>
      <translation>De lijn van de leiding eindigt {gap:.2f} m vóór de dijklijn en geldt als kruisend.</translation>
    </message>
    <message>
      <source>The pipe's network is not in the delivery.</source>
      <translation>Het net van de leiding staat niet in de levering.</translation>
    </message>
    <message>
      <source>The pipes are read like this: {fields}.</source>
      <translation>De leidingen worden zo gelezen: {fields}.</translation>
    </message>
    <message>
      <source>The pipes need a diameter, a medium and a pressure, and for their strength a material and a wall or SDR. Usual Dutch and English field names are recognised; the log shows which. Their depth comes from Z values, invert levels or a cover field.</source>
      <translation>De leidingen hebben een diameter, een medium en een druk nodig, en voor de sterkte een materiaal en een wanddikte of SDR. Gangbare Nederlandse en Engelse veldnamen worden herkend; het log toont welke. De diepte volgt uit Z-waarden, b.o.b.'s of een veld met de dekking.</translation>
    </message>
    <message>
      <source>The pipes need a material, a diameter, a medium and a pressure; without them a pipe is not assessed, and its reason says why. The fields wall_loss_mm and joint_spacing_m are used where they exist.</source>
      <translation>De leidingen hebben een materiaal, een diameter, een medium en een druk nodig; anders wordt een leiding niet beoordeeld, met de reden erbij. De velden wall_loss_mm en joint_spacing_m worden gebruikt als ze bestaan.</translation>
    </message>
    <message>
      <source>The places of the joints are not known: two are tried, A and B, half a pipe length apart.</source>
      <translation>De plaats van de verbindingen is niet bekend: er zijn er twee geprobeerd, A en B, een halve buislengte uit elkaar.</translation>
    </message>
    <message>
      <source>The plan line is {length:.4g} m long, and must be from 1 to {longest:.0f} m. Give its points in metres.</source>
      <translation>Het tracé is {length:.4g} m lang en moet 1 tot {longest:.0f} m lang zijn. Geef de punten op in meters.</translation>
    </message>
    <message>
      <source>The plan line needs at least two different points: the entry and the exit.</source>
      <translation>Het tracé vereist minstens twee verschillende punten: het intrede- en het uittredepunt.</translation>
    </message>
    <message>
      <source>The plan line turns back on itself. Draw it with gentler corners.</source>
      <translation>Het tracé keert op zichzelf terug. Teken het met flauwere knikken.</translation>
    </message>
    <message>
      <source>The pore pressure at the pipe's top, less that of water on the ground.</source>
      <translation>De waterspanning op de bovenkant van de leiding, min die van water op het maaiveld.</translation>
    </message>
    <message>
      <source>The pressure is read from '{text}' in field {field}.</source>
      <translation>De druk is gelezen uit '{text}' in veld {field}.</translation>
    </message>
    <message>
      <source>The pressure that the adjoining line can take (its PN). The crossing must be 20% stronger.</source>
      <translation>De druk die de aansluitende veldstrekking kan opnemen (de PN). De kruising moet 20% sterker zijn.</translation>
    </message>
    <message>
      <source>The profile does not fit: with the wall it must be lower than the radius.</source>
      <translation>Het profiel past niet: samen met de wand moet het lager zijn dan de straal.</translation>
    </message>
    <message>
      <source>The pull force is the one that is given, and not the one that is calculated.</source>
      <translation>De opgegeven trekkracht is aangehouden, niet de berekende.</translation>
    </message>
    <message>
      <source>The pump's head of {pump:.1f} m is far less than the design pressure, which is {head:.1f} m, and so gives a small crater. Check that it is in metres.</source>
      <translation>De opvoerhoogte van {pump:.1f} m is veel lager dan de ontwerpdruk van {head:.1f} m, en geeft dus een kleine krater. Controleer of die in meters is.</translation>
    </message>
    <message>
      <source>The pump's head of {pump:.1f} m is more than the design pressure, which is {head:.1f} m. Check both.</source>
      <translation>De opvoerhoogte van {pump:.1f} m is groter dan de ontwerpdruk van {head:.1f} m. Controleer beide.</translation>
    </message>
    <message>
      <source>The radius of the elbows is not known. With {sharp:.2f} m the pipe has a unity check of {unity:.2f}. The numbers shown are for up to {wide:.2f} m, with which it is strong enough.</source>
      <translation>De straal van de bochten is niet bekend. Met {sharp:.2f} m heeft de leiding een unity check van {unity:.2f}. De getoonde getallen gelden voor ten hoogste {wide:.2f} m; daarmee is zij sterk genoeg.</translation>
    </message>
    <message>
      <source>The raise adds to the load on every section, but not to the cover against a blow-out.</source>
      <translation>De ophoging telt in elke doorsnede mee als belasting, maar niet als dekking tegen een blow-out.</translation>
    </message>
    <message>
      <source>The raise does not reach the laid part. If it does, add it to that cover.</source>
      <translation>De ophoging reikt niet tot het gelegde deel. Is dat wel zo, tel de ophoging dan op bij die dekking.</translation>
    </message>
    <message>
      <source>The raise weighs 19 kN/m³. It adds to the loads in service, but not to the cover against a blow-out.</source>
      <translation>De ophoging weegt 19 kN/m³ en telt mee als belasting in de bedrijfsfase, maar niet als dekking tegen een blow-out.</translation>
    </message>
    <message>
      <source>The raster {name} cannot be read. Check its source.</source>
      <translation>Kan het raster {name} niet lezen. Controleer de bron.</translation>
    </message>
    <message>
      <source>The raster {name} holds a hillshade or a picture, not levels. Choose the terrain.</source>
      <translation>Het raster {name} bevat schaduwreliëf of een afbeelding, geen hoogten. Kies het hoogtemodel.</translation>
    </message>
    <message>
      <source>The raster {name} holds colours, not values. Use a GeoTIFF, VRT or WCS.</source>
      <translation>Het raster {name} bevat kleuren, geen waarden. Gebruik een GeoTIFF, VRT of WCS.</translation>
    </message>
    <message>
      <source>The raster {name} rises {rise:.0f} within {run} m at the dike, so it is not in metres. If it is in centimetres, divide it by 100 in the raster calculator.</source>
      <translation>Het raster {name} stijgt bij de dijk {rise:.0f} binnen {run} m, en is dus niet in meters. Is het in centimeters, deel het dan door 100 in de rasterberekening.</translation>
    </message>
    <message>
      <source>The raster {name} rises {rise:.0f} within {run} m at the dike, which is steep for earth. Check that it is in metres, not feet, and has no buildings or trees.</source>
      <translation>Het raster {name} stijgt bij de dijk {rise:.0f} binnen {run} m, wat steil is voor grond. Controleer of het in meters is, niet in voeten, en geen gebouwen of bomen bevat.</translation>
    </message>
    <message>
      <source>The relative check for each weight factor</source>
      <translation>De relatieve toets per weegfactor</translation>
    </message>
    <message>
      <source>The report has {count} more.</source>
      <translation>In het rapport staan er nog {count}.</translation>
    </message>
    <message>
      <source>The rest of the pipe.</source>
      <translation>De rest van de leiding.</translation>
    </message>
    <message>
      <source>The roads are lines, which are taken as their edges. That understates the traffic.</source>
      <translation>De wegen zijn lijnen, die als wegrand gelden. Dat onderschat de verkeersbelasting.</translation>
    </message>
    <message>
      <source>The same calculation with f = 1.</source>
      <translation>Dezelfde berekening met f = 1.</translation>
    </message>
    <message>
      <source>The same seed gives the same probability every time.</source>
      <translation>Dezelfde startwaarde geeft steeds dezelfde kans.</translation>
    </message>
    <message>
      <source>The same with the furthest credible toe on the left</source>
      <translation>Idem met de verste aannemelijke teen links</translation>
    </message>
    <message>
      <source>The same with the furthest credible toe on the right</source>
      <translation>Idem met de verste aannemelijke teen rechts</translation>
    </message>
    <message>
      <source>The saved crossing is damaged or cut off, as happens in a shapefile. Check the crossing again.</source>
      <translation>De opgeslagen kruising is beschadigd of afgekapt, zoals in een shapefile gebeurt. Toets de kruising opnieuw.</translation>
    </message>
    <message>
      <source>The section shows here once there is a crossing.</source>
      <translation>Het profiel verschijnt hier zodra er een kruising is.</translation>
    </message>
    <message>
      <source>The seepage path is {shortage:.1f} m too short. Lay the pipe deeper, or fit a screen at the dike that reaches {reach:.1f} m beyond it, or several that reach as far together.</source>
      <translation>De kwelweg is {shortage:.1f} m te kort. Leg de leiding dieper, of plaats bij de dijk een kwelscherm dat {reach:.1f} m buiten de leiding steekt, of meerdere die samen zo ver uitsteken.</translation>
    </message>
    <message>
      <source>The seepage path needs the dike's toes or its width. Give those, or the paths.</source>
      <translation>Voor de kwelweg zijn de teenlijnen of de dijkbreedte nodig. Geef die op, of geef de kwelwegen zelf op.</translation>
    </message>
    <message>
      <source>The seepage path needs the pipe's cover. Give that, or the paths.</source>
      <translation>Voor de kwelweg is de dekking van de leiding nodig. Geef die op, of geef de kwelwegen zelf op.</translation>
    </message>
    <message>
      <source>The seepage paths follow from the bore line, which this case lacks. Give it, or the paths.</source>
      <translation>De kwelwegen volgen uit de boorlijn, en die ontbreekt. Geef die op, of geef de kwelwegen zelf op.</translation>
    </message>
    <message>
      <source>The seepage paths need both toes between the entry and the exit. Give them, or the paths.</source>
      <translation>Voor de kwelwegen moeten beide teenlijnen tussen het in- en uittredepunt liggen. Geef ze op, of geef de kwelwegen zelf op.</translation>
    </message>
    <message>
      <source>The segments so far, from the exit.</source>
      <translation>De segmenten tot hier, vanaf het uittredepunt.</translation>
    </message>
    <message>
      <source>The selected crossings ({count})</source>
      <translation>De geselecteerde kruisingen ({count})</translation>
    </message>
    <message>
      <source>The service of {service} ({host}) failed: {reason}. Nothing is made from a part of the data. Try again later, or check its address and your proxy.</source>
      <translation>De service van {service} ({host}) geeft een fout: {reason}. Met een deel van de gegevens wordt niets gemaakt. Probeer het later opnieuw, of controleer het adres en uw proxy.</translation>
    </message>
    <message>
      <source>The settlement is known along part of the pipe only.</source>
      <translation>De zetting is maar langs een deel van de leiding bekend.</translation>
    </message>
    <message>
      <source>The settlement length holds for a dike of at least {width:.1f} m wide. Give the width if it is less.</source>
      <translation>De zettingslengte geldt voor een dijk van minstens {width:.1f} m breed. Geef de breedte op als die kleiner is.</translation>
    </message>
    <message>
      <source>The settlement of {depth:.0f} mm under the raise is an estimate from the soil layers, by Koppejan. A line from a geotechnical engineer goes first.</source>
      <translation>De zetting van {depth:.0f} mm onder de ophoging is een schatting uit de grondlagen, volgens Koppejan. Een lijn van een geotechnicus gaat voor.</translation>
    </message>
    <message>
      <source>The settlement spreads over {length:.1f} m. A shorter length gives more stress.</source>
      <translation>De zetting verloopt over {length:.1f} m. Een kortere lengte geeft meer spanning.</translation>
    </message>
    <message>
      <source>The settlement turns a joint further than it allows.</source>
      <translation>Door de zetting verdraait een verbinding verder dan toelaatbaar.</translation>
    </message>
    <message>
      <source>The share by which the backfill beside the pipe settles, such as 0.075.</source>
      <translation>Het deel waarmee de aanvulling naast de leiding inklinkt, zoals 0,075.</translation>
    </message>
    <message>
      <source>The share of the flow that is lost in the soil and does not come back.</source>
      <translation>Het deel van het debiet dat in de grond verdwijnt en niet terugkomt.</translation>
    </message>
    <message>
      <source>The share of the pipe that is filled with water in the hole: 0 is empty, 1 is full.</source>
      <translation>Het deel van de leiding dat in het boorgat met water is gevuld: 0 is leeg, 1 is vol.</translation>
    </message>
    <message>
      <source>The shear stress at which it starts to flow.</source>
      <translation>De schuifspanning waarbij de vloeistof gaat stromen.</translation>
    </message>
    <message>
      <source>The simplified method applies up to {pressure} bar.</source>
      <translation>De vereenvoudigde methode geldt tot {pressure} bar.</translation>
    </message>
    <message>
      <source>The simplified method ends here. This takes the pipe as a beam in the soil.</source>
      <translation>Hier houdt de vereenvoudigde methode op. Dit rekent de leiding als ligger in de grond.</translation>
    </message>
    <message>
      <source>The simplified strength method applies below 10 bar.</source>
      <translation>De vereenvoudigde sterkteberekening geldt onder 10 bar.</translation>
    </message>
    <message>
      <source>The simplified strength method applies below 40 m⁸ (pressure head³ × inner diameter⁵), and this pipe has {measure:.2f} m⁸.</source>
      <translation>De vereenvoudigde sterkteberekening geldt onder 40 m⁸ (drukhoogte³ × inwendige diameter⁵), en deze leiding heeft {measure:.2f} m⁸.</translation>
    </message>
    <message>
      <source>The slope runs into a ditch, so the toe is put level with the far bank. Check that this is the land's level.</source>
      <translation>Het talud loopt door in een sloot; de teen is daarom op de hoogte van de overkant gelegd. Controleer of dat de maaiveldhoogte is.</translation>
    </message>
    <message>
      <source>The slope runs out gradually, without a clear toe. Check where the dike meets the land.</source>
      <translation>Het talud loopt geleidelijk uit, zonder duidelijke teen. Controleer waar de dijk op het maaiveld aansluit.</translation>
    </message>
    <message>
      <source>The soil along the bore is not known: give its layers, or a sounding near the crossing.</source>
      <translation>De grond langs de boring is onbekend: geef de grondlagen op, of een sondering bij de kruising.</translation>
    </message>
    <message>
      <source>The soil is that of sounding {name}, {distance:.0f} m away.</source>
      <translation>De grondsoort komt uit sondering {name}, op {distance:.0f} m afstand.</translation>
    </message>
    <message>
      <source>The soil is the nearest, {distance:.0f} m away.</source>
      <translation>De grondsoort is de dichtstbijzijnde, op {distance:.0f} m afstand.</translation>
    </message>
    <message>
      <source>The soil layers are not a complete JSON list. Import them again, into a GeoPackage.</source>
      <translation>De grondlagen zijn geen volledige JSON-lijst. Importeer ze opnieuw, in een GeoPackage.</translation>
    </message>
    <message>
      <source>The soil layers do not reach from the pipe down to sand, so the settlement may be greater.</source>
      <translation>De grondlagen reiken niet van de leiding tot in het zand, dus de zetting kan groter zijn.</translation>
    </message>
    <message>
      <source>The soil layers end above the pipe: give the settlement.</source>
      <translation>De grondlagen eindigen boven de leiding: geef de zetting op.</translation>
    </message>
    <message>
      <source>The soil load is the one that is given, all along the bore.</source>
      <translation>Langs de hele boring geldt de opgegeven grondbelasting.</translation>
    </message>
    <message>
      <source>The soil's effective angle of internal friction.</source>
      <translation>De effectieve hoek van inwendige wrijving van de grond.</translation>
    </message>
    <message>
      <source>The soil's effective cohesion.</source>
      <translation>De effectieve cohesie van de grond.</translation>
    </message>
    <message>
      <source>The solid blue line is the design water level.</source>
      <translation>De doorgetrokken blauwe lijn is de ontwerpwaterstand.</translation>
    </message>
    <message>
      <source>The sounding has no column for the cone resistance or for the depth.</source>
      <translation>De sondering heeft geen kolom voor de conusweerstand of voor de diepte.</translation>
    </message>
    <message>
      <source>The sounding has no sleeve friction, without which soil cannot be classified.</source>
      <translation>De sondering heeft geen plaatselijke wrijving; zonder die meting is de grond niet te classificeren.</translation>
    </message>
    <message>
      <source>The strength is divided by this design factor.</source>
      <translation>De sterkte wordt door deze factor gedeeld.</translation>
    </message>
    <message>
      <source>The strength of material '{text}' cannot be calculated.</source>
      <translation>De sterkte van materiaal '{text}' is niet te berekenen.</translation>
    </message>
    <message>
      <source>The strength test is at the required pressure, and no higher.</source>
      <translation>De sterktebeproeving gebeurt op de vereiste druk, niet hoger.</translation>
    </message>
    <message>
      <source>The stress may pass the strength: the curve fit understates the bending of so stiff a pipe.</source>
      <translation>De spanning kan de sterkte overschrijden: de fitformule onderschat de buiging van zo'n stijve leiding.</translation>
    </message>
    <message>
      <source>The stress passes the strength, or a joint turns further than it allows.</source>
      <translation>De spanning overschrijdt de sterkte, of een verbinding verdraait verder dan toelaatbaar.</translation>
    </message>
    <message>
      <source>The study has {count} more that are not in these layers. They stay as they were, and are selected.</source>
      <translation>Kruisingen in de studie die niet in deze lagen staan: {count}. Ze blijven ongewijzigd en zijn geselecteerd.</translation>
    </message>
    <message>
      <source>The study is being updated. Wait for that, or cancel it.</source>
      <translation>De studie wordt bijgewerkt. Wacht daarop, of annuleer het.</translation>
    </message>
    <message>
      <source>The study {file} cannot be read: {reason}</source>
      <translation>Kan de studie {file} niet lezen: {reason}</translation>
    </message>
    <message>
      <source>The study {file} cannot be written ({reason}), and is unchanged. Close it in other programs or free some space, and try again.</source>
      <translation>Kan de studie {file} niet schrijven ({reason}); er is niets gewijzigd. Sluit de studie in andere programma's of maak ruimte vrij, en probeer het opnieuw.</translation>
    </message>
    <message>
      <source>The study {file} has lost its coordinate system.</source>
      <translation>In de studie {file} ontbreekt het coördinatensysteem.</translation>
    </message>
    <message>
      <source>The study {file} has lost its table {table}.</source>
      <translation>In de studie {file} ontbreekt de tabel {table}.</translation>
    </message>
    <message>
      <source>The study {file} is locked. Close it in other programs, and try again.</source>
      <translation>De studie {file} is vergrendeld. Sluit die in andere programma's en probeer het opnieuw.</translation>
    </message>
    <message>
      <source>The sum of the segments.</source>
      <translation>De som van de segmenten.</translation>
    </message>
    <message>
      <source>The table lists all {count} crossings; only the first {worked_out} have their calculation in this report.</source>
      <translation>De tabel toont alle {count} kruisingen; alleen van de eerste {worked_out} staat de berekening in dit rapport.</translation>
    </message>
    <message>
      <source>The table needs a header, and a row for each pipe.</source>
      <translation>De tabel heeft een kopregel nodig, en een rij per leiding.</translation>
    </message>
    <message>
      <source>The tables show these instead of evenly spaced ones. The checks always cover the whole bore.</source>
      <translation>De tabellen tonen deze in plaats van punten op gelijke afstand. De toetsen gelden altijd voor de hele boring.</translation>
    </message>
    <message>
      <source>The temporary folder cannot hold the results: {reason}. Free some space.</source>
      <translation>De resultaten passen niet in de tijdelijke map: {reason}. Maak ruimte vrij.</translation>
    </message>
    <message>
      <source>The terrain ends, or water begins, before the dike meets the land. Give the toe yourself.</source>
      <translation>Het hoogtemodel eindigt, of er begint water, voordat de dijk op het maaiveld aansluit. Geef de teen zelf op.</translation>
    </message>
    <message>
      <source>The terrain ends, or water begins, just beyond the toe. Check that the dike does not go on there.</source>
      <translation>Vlak voorbij de teen eindigt het hoogtemodel of begint water. Controleer of de dijk daar niet doorloopt.</translation>
    </message>
    <message>
      <source>The terrain gives a height of {found:.1f} m, which is taken, but the dike's field says {stated:.1f} m.</source>
      <translation>Het hoogtemodel geeft een hoogte van {found:.1f} m, die is aangehouden, maar het veld van de dijk vermeldt {stated:.1f} m.</translation>
    </message>
    <message>
      <source>The terrain gives a wider zone than the toe line does. Check which is right.</source>
      <translation>Het hoogtemodel geeft een bredere zone dan de teenlijn. Controleer welke klopt.</translation>
    </message>
    <message>
      <source>The terrain has gaps, such as from station {start:.0f} to {end:.0f} m. Give the bed level in them.</source>
      <translation>Het hoogtemodel heeft gaten, zoals van metrering {start:.0f} tot {end:.0f} m. Geef daar de bodemhoogte op.</translation>
    </message>
    <message>
      <source>The terrain has no levels along these dikes.</source>
      <translation>Het hoogtemodel heeft geen hoogten langs deze dijken.</translation>
    </message>
    <message>
      <source>The terrain has no levels from station {start:.0f} to {end:.0f} m. Move that end of the bore onto the terrain, or give a ground line.</source>
      <translation>Het hoogtemodel heeft geen hoogten van metrering {start:.0f} tot {end:.0f} m. Verplaats dat uiteinde van de boring tot binnen het hoogtemodel, of geef een maaiveldlijn op.</translation>
    </message>
    <message>
      <source>The terrain has no levels near the dike line. Check that it covers this place.</source>
      <translation>Het hoogtemodel heeft geen hoogten bij de dijklijn. Controleer of het deze plek dekt.</translation>
    </message>
    <message>
      <source>The terrain leaves doubt about a toe or the crest. Drag it in the section if it is wrong.</source>
      <translation>Het hoogtemodel laat twijfel over een teen of de kruin. Versleep die in het profiel als de ligging niet klopt.</translation>
    </message>
    <message>
      <source>The terrain shows no dike here, so the dike's own height and width are taken. Check both layers.</source>
      <translation>Het hoogtemodel toont hier geen dijk; daarom gelden de hoogte en breedte uit de dijklaag. Controleer beide lagen.</translation>
    </message>
    <message>
      <source>The terrain shows no dike here. Give the dike's height, or 0 if it is merged into the land.</source>
      <translation>Het hoogtemodel toont hier geen dijk. Geef de dijkhoogte op, of 0 als de dijk verheeld is.</translation>
    </message>
    <message>
      <source>The terrain shows no water at a toe, so the bed level is not used. Give the water side too.</source>
      <translation>Het hoogtemodel toont geen water bij een teen, dus de bodemhoogte wordt niet gebruikt. Geef ook de waterzijde op.</translation>
    </message>
    <message>
      <source>The terrain's cells are large for this dike. Check the toe and the height.</source>
      <translation>De cellen van het hoogtemodel zijn groot voor deze dijk. Controleer de teen en de hoogte.</translation>
    </message>
    <message>
      <source>The terrain's cells are too large to show a toe. Use cells of 1 m or less, or toe lines.</source>
      <translation>De cellen van het hoogtemodel zijn te groot om een teen te tonen. Gebruik cellen van 1 m of kleiner, of teenlijnen.</translation>
    </message>
    <message>
      <source>The test pressure is more than 1.5 times the pipe's rating. Lower it, or take a heavier wall.</source>
      <translation>De beproevingsdruk is meer dan 1,5 keer de drukklasse van de leiding. Verlaag die, of neem een dikkere wand.</translation>
    </message>
    <message>
      <source>The text in field {field} is too long to be one value.</source>
      <translation>De tekst in veld {field} is te lang voor één waarde.</translation>
    </message>
    <message>
      <source>The text is damaged or cut off at byte {position}. Save the file again.</source>
      <translation>De tekst is beschadigd of afgebroken bij byte {position}. Sla het bestand opnieuw op.</translation>
    </message>
    <message>
      <source>The toe is clear in the terrain.</source>
      <translation>De teen is duidelijk zichtbaar in het hoogtemodel.</translation>
    </message>
    <message>
      <source>The toe is doubtful, and nothing says how far out it may lie.</source>
      <translation>De teen is onzeker en niets zegt hoe ver die kan liggen.</translation>
    </message>
    <message>
      <source>The toe is hidden or out of line at this place, so it is taken from the dike just beside it. Check that it fits here.</source>
      <translation>De teen is op deze plek verborgen of wijkt af, en is daarom overgenomen van de dijk vlak ernaast. Controleer of dat hier klopt.</translation>
    </message>
    <message>
      <source>The toe is taken to lie half the dike's width from the dike line.</source>
      <translation>De teen is aangenomen op de halve dijkbreedte vanaf de dijklijn.</translation>
    </message>
    <message>
      <source>The toe lies beyond a wide or low terrace. Check that this is a berm of the dike and not the land.</source>
      <translation>De teen ligt voorbij een breed of laag plateau. Controleer of dit een berm van de dijk is en niet het maaiveld.</translation>
    </message>
    <message>
      <source>The toe lies further out over a few metres, as at a ramp, so the dike beside it is taken. Check that it fits.</source>
      <translation>De teen ligt over enkele meters verder naar buiten, zoals bij een oprit, dus is de dijk ernaast aangehouden. Controleer of dat past.</translation>
    </message>
    <message>
      <source>The toe line lies metres inside a clear toe in the terrain. Correct the line, or give the toe yourself.</source>
      <translation>De teenlijn ligt meters binnen een duidelijke teen in het hoogtemodel. Verbeter de lijn of geef de teen zelf op.</translation>
    </message>
    <message>
      <source>The toe line was drawn by DikeCross and is marked as doubtful. Check it, and then clear its needs_look.</source>
      <translation>De teenlijn is door DikeCross getekend en als onzeker gemarkeerd. Controleer de lijn en zet daarna needs_look uit.</translation>
    </message>
    <message>
      <source>The toes come from toe lines, the terrain, or the fields width_m and height_m. A height or width that you type here goes before all of those, along every dike.</source>
      <translation>De teen volgt uit teenlijnen, het hoogtemodel of de velden width_m en height_m. Een hoogte of breedte die u hier invult, heeft langs elke dijk voorrang.</translation>
    </message>
    <message>
      <source>The top {depth} m was dug or drilled out beforehand.</source>
      <translation>De bovenste {depth} m is voorgegraven of voorgeboord.</translation>
    </message>
    <message>
      <source>The triangle marks the replacement wall. Its depth is not calculated.</source>
      <translation>De driehoek markeert de vervangende waterkering. De diepte is niet berekend.</translation>
    </message>
    <message>
      <source>The two stresses are taken with opposite signs, which is the worst that the wall can get.</source>
      <translation>De twee spanningen krijgen een tegengesteld teken; dat is voor de wand het ongunstigst.</translation>
    </message>
    <message>
      <source>The typed C, m⁻ and m⁺ are not compared with a numerical beam. {reason}</source>
      <translation>De opgegeven C, m⁻ en m⁺ zijn niet vergeleken met een numeriek liggermodel. {reason}</translation>
    </message>
    <message>
      <source>The typed C, m⁻ and m⁺ give less than the scaled numerical beam. Check that they belong to this soil and settlement. Where they give less than the beam without scaling, the beam counts.</source>
      <translation>De opgegeven C, m⁻ en m⁺ geven minder dan het geschaalde liggermodel. Controleer of ze bij deze grond en zetting horen. Geven ze minder dan het ongeschaalde liggermodel, dan geldt dat model.</translation>
    </message>
    <message>
      <source>The typed sections hold the governing places. The mud pressure is that of the pilot.</source>
      <translation>De opgegeven doorsneden omvatten de maatgevende plaatsen. De boorspoeldruk is die van de pilotboring.</translation>
    </message>
    <message>
      <source>The uncertain inputs, and their share in the failures</source>
      <translation>De onzekere invoer en het aandeel daarvan in het falen</translation>
    </message>
    <message>
      <source>The uncertainties that weigh most: {drivers}.</source>
      <translation>De zwaarstwegende onzekerheden: {drivers}.</translation>
    </message>
    <message>
      <source>The unit of '{text}' is not clear. Choose the field's unit ({units}), or write it after the number.</source>
      <translation>De eenheid van '{text}' is onduidelijk. Kies de eenheid van het veld ({units}), of zet die achter het getal.</translation>
    </message>
    <message>
      <source>The usual wall, from appendix I of the COMSIMA report.</source>
      <translation>De gebruikelijke wanddikte, uit bijlage I van het COMSIMA-rapport.</translation>
    </message>
    <message>
      <source>The verdict has changed since this was saved. It was: {old}.</source>
      <translation>Het oordeel is veranderd sinds het opslaan. Het was: {old}.</translation>
    </message>
    <message>
      <source>The verdict would be: {verdict}</source>
      <translation>Het oordeel wordt dan: {verdict}</translation>
    </message>
    <message>
      <source>The wall that is given is shorter than the {least:.1f} m of a milder crossing. Check it.</source>
      <translation>De opgegeven vervangende waterkering is korter dan de {least:.1f} m van een lichtere kruising. Controleer de waarde.</translation>
    </message>
    <message>
      <source>The wall thickness and the SDR do not agree. The wall thickness counts: check it.</source>
      <translation>De wanddikte en de SDR passen niet bij elkaar. De wanddikte geldt: controleer die.</translation>
    </message>
    <message>
      <source>The weight factor for seepage is 0, the strictest: the length along the pipe is left out.</source>
      <translation>De weegfactor voor kwel is 0, de strengste: de lengte langs de leiding telt niet mee.</translation>
    </message>
    <message>
      <source>The wheel's load, summed along a beam on springs. It depends on λ·b alone.</source>
      <translation>De wiellast, gesommeerd langs een verend ondersteunde ligger. Hangt alleen af van λ·b.</translation>
    </message>
    <message>
      <source>The whole study ({count})</source>
      <translation>De hele studie ({count})</translation>
    </message>
    <message>
      <source>The z-jump method applies</source>
      <translation>De z-sprongmethode geldt</translation>
    </message>
    <message>
      <source>The zip has too many zips inside each other. Unpack it first.</source>
      <translation>De zip bevat te veel zips in elkaar. Pak hem eerst uit.</translation>
    </message>
    <message>
      <source>The zip holds no XML file. Choose the zip of one KLIC delivery.</source>
      <translation>Het zipbestand bevat geen XML-bestand. Kies het zipbestand van één KLIC-levering.</translation>
    </message>
    <message>
      <source>The zip is cut off, damaged or locked. Download the delivery again.</source>
      <translation>Het zipbestand is afgebroken, beschadigd of vergrendeld. Download de levering opnieuw.</translation>
    </message>
    <message>
      <source>The zip is packed in an unusual way. Unpack it and choose the XML file.</source>
      <translation>Het zipbestand is op een ongebruikelijke manier ingepakt. Pak het uit en kies het XML-bestand.</translation>
    </message>
    <message>
      <source>The zone is a lower bound, as its crater is not known.</source>
      <translation>De zone is een ondergrens, omdat de erosiekrater onbekend is.</translation>
    </message>
    <message>
      <source>The zone is a lower bound: it holds four times the dike's height, but no crater.</source>
      <translation>De zone is een ondergrens: die omvat viermaal de dijkhoogte, maar geen erosiekrater.</translation>
    </message>
    <message>
      <source>The zone is a lower bound: it holds no crater. {reason}</source>
      <translation>De zone is een ondergrens: die omvat geen erosiekrater. {reason}</translation>
    </message>
    <message>
      <source>The zone is a lower bound: the crater is not known, or a toe lies under water.</source>
      <translation>De zone is een ondergrens: de krater is onbekend of een teen ligt onder water.</translation>
    </message>
    <message>
      <source>The zone is then measured from the dike line, so the toes are needed too.</source>
      <translation>De zone wordt dan vanaf de dijklijn gemeten; daarvoor is ook de teen aan beide zijden nodig.</translation>
    </message>
    <message>
      <source>The zone near {x:.0f}, {y:.0f} cannot be drawn. Check the dike line.</source>
      <translation>Kan de zone bij {x:.0f}, {y:.0f} niet tekenen. Controleer de dijklijn.</translation>
    </message>
    <message>
      <source>The zone of these pipes is not known and is left out: {pipes}.</source>
      <translation>De zone van deze leidingen is onbekend en is weggelaten: {pipes}.</translation>
    </message>
    <message>
      <source>The zone takes the larger crater of connected pipe {names}.</source>
      <translation>De zone rekent met de grotere krater van aangesloten leiding {names}.</translation>
    </message>
    <message>
      <source>The zone then counts from the water's edge, and is a lower bound.</source>
      <translation>De zone telt dan vanaf de waterlijn en is een ondergrens.</translation>
    </message>
    <message>
      <source>The zone's stations lack the crater</source>
      <translation>De metrering van de zone is zonder krater</translation>
    </message>
    <message>
      <source>Their outer diameter, where it differs from that of the drill rods.</source>
      <translation>De uitwendige diameter, als die afwijkt van die van de boorstangen.</translation>
    </message>
    <message>
      <source>Their outer diameter; else 53 to 114 mm, by the pipe. They bend to no less than 1000 times this.</source>
      <translation>De uitwendige diameter; anders 53 tot 114 mm, naar gelang de leiding. De bochtstraal is minstens 1000 keer deze maat.</translation>
    </message>
    <message>
      <source>There are more reasons: see the field reason.</source>
      <translation>Er zijn meer redenen: zie het veld 'reason'.</translation>
    </message>
    <message>
      <source>There are no crossings to export. Check or select some first.</source>
      <translation>Er zijn geen kruisingen om te exporteren. Toets of selecteer eerst kruisingen.</translation>
    </message>
    <message>
      <source>There are no crossings to report on.</source>
      <translation>Er zijn geen kruisingen om te rapporteren.</translation>
    </message>
    <message>
      <source>There are no rules yet. Answer a question, or load them.</source>
      <translation>Er zijn nog geen regels. Beantwoord een vraag, of laad ze.</translation>
    </message>
    <message>
      <source>There is more advice once the strength can be assessed. {reason}</source>
      <translation>Meer advies volgt zodra de sterkte te beoordelen is. {reason}</translation>
    </message>
    <message>
      <source>There is no advice for this crossing.</source>
      <translation>Er is geen advies voor deze kruising.</translation>
    </message>
    <message>
      <source>There is no dike line here. Click on one, or draw it.</source>
      <translation>Hier ligt geen dijklijn. Klik op een dijklijn, of teken er een.</translation>
    </message>
    <message>
      <source>There is no dike line to draw zones along. Check the layer and its selection.</source>
      <translation>Er is geen dijklijn om zones langs te tekenen. Controleer de laag en de selectie.</translation>
    </message>
    <message>
      <source>There is no pipe here. Click on a line of the pipe layer, or draw one.</source>
      <translation>Hier ligt geen leiding. Klik op een lijn van de leidinglaag, of teken er een.</translation>
    </message>
    <message>
      <source>There is no study yet. Check all crossings, add one, or open a study.</source>
      <translation>Er is nog geen studie. Toets alle kruisingen, voeg er een toe, of open een studie.</translation>
    </message>
    <message>
      <source>Thermal expansion</source>
      <translation>Uitzettingscoëfficiënt</translation>
    </message>
    <message>
      <source>These are no known road class, so it is assumed: {values}.</source>
      <translation>Dit zijn geen bekende wegklassen; daarom is de klasse aangenomen: {values}.</translation>
    </message>
    <message>
      <source>These are no known soil, so the nearest soil is taken: {values}.</source>
      <translation>Dit zijn geen bekende grondsoorten; daarom geldt de dichtstbijzijnde grondsoort: {values}.</translation>
    </message>
    <message>
      <source>These assumptions of the run do not apply to this way of installing: {labels}.</source>
      <translation>Deze algemene aannames gelden niet voor deze aanlegmethode: {labels}.</translation>
    </message>
    <message>
      <source>These corrections were kept in the project. They are not saved anywhere else yet.</source>
      <translation>Deze correcties zijn in het project bewaard. Ze zijn nog nergens anders opgeslagen.</translation>
    </message>
    <message>
      <source>These count where the layers and your own corrections say nothing. Each result lists them.</source>
      <translation>Deze gelden waar de lagen en uw eigen correcties niets opgeven. Elk resultaat vermeldt ze.</translation>
    </message>
    <message>
      <source>These crossings lie in {systems}. Export those of each system apart.</source>
      <translation>Deze kruisingen liggen in {systems}. Exporteer ze per coördinatensysteem.</translation>
    </message>
    <message>
      <source>These pipes may need a wall whose length is not known. It is left out: {pipes}.</source>
      <translation>Deze leidingen vereisen mogelijk een vervangende waterkering van onbekende lengte. Die is weggelaten: {pipes}.</translation>
    </message>
    <message>
      <source>These rules were saved by a newer version of DikeCross. Update DikeCross.</source>
      <translation>Deze regels zijn opgeslagen met een nieuwere versie van DikeCross. Werk DikeCross bij.</translation>
    </message>
    <message>
      <source>They are right</source>
      <translation>Ligging bevestigen</translation>
    </message>
    <message>
      <source>Thin-walled Ø250</source>
      <translation>Dunwandig Ø250</translation>
    </message>
    <message>
      <source>This JSON is too deeply nested or holds too long a number to be a case.</source>
      <translation>Deze JSON is te diep genest of bevat een te lang getal voor een rekengeval.</translation>
    </message>
    <message>
      <source>This area is {width:.1f} by {height:.1f} km. Zoom in to at most {limit} by {limit} km.</source>
      <translation>Dit gebied is {width:.1f} bij {height:.1f} km. Zoom in tot hoogstens {limit} bij {limit} km.</translation>
    </message>
    <message>
      <source>This case has format {version}, and this version of DikeCross reads format {known}. Update DikeCross.</source>
      <translation>Dit rekengeval heeft formaat {version}, en deze versie van DikeCross leest formaat {known}. Werk DikeCross bij.</translation>
    </message>
    <message>
      <source>This case is not on the map. Draw its pipe to place it there.</source>
      <translation>Dit rekengeval staat niet op de kaart. Teken de leiding om het te plaatsen.</translation>
    </message>
    <message>
      <source>This column is given more than once. Keep one.</source>
      <translation>Deze kolom komt meer dan eens voor. Houd er één.</translation>
    </message>
    <message>
      <source>This crossing is in {crs} and the study in {own}. Start another study.</source>
      <translation>Deze kruising is in {crs} en de studie in {own}. Begin een andere studie.</translation>
    </message>
    <message>
      <source>This crossing was saved by a newer version of DikeCross. Update DikeCross.</source>
      <translation>Deze kruising is opgeslagen met een nieuwere versie van DikeCross. Werk DikeCross bij.</translation>
    </message>
    <message>
      <source>This crossing: {name}</source>
      <translation>Deze kruising: {name}</translation>
    </message>
    <message>
      <source>This input is missing: {label}.</source>
      <translation>Deze invoer ontbreekt: {label}.</translation>
    </message>
    <message>
      <source>This input is not known.</source>
      <translation>Deze invoer is onbekend.</translation>
    </message>
    <message>
      <source>This input is not known. Did you mean '{near}'?</source>
      <translation>Deze invoer is onbekend. Bedoelt u '{near}'?</translation>
    </message>
    <message>
      <source>This is a dissipation test, not a sounding or borehole.</source>
      <translation>Dit is een dissipatietest, geen sondering of grondboring.</translation>
    </message>
    <message>
      <source>This is a group of inputs, not a single value.</source>
      <translation>Dit is een groep invoerwaarden, geen losse waarde.</translation>
    </message>
    <message>
      <source>This is a heat pipe: check that the temperature change of the calculation fits it.</source>
      <translation>Dit is een warmteleiding: controleer of het temperatuurverschil in de berekening daarbij past.</translation>
    </message>
    <message>
      <source>This is neither a GEF file nor XML from the BRO.</source>
      <translation>Dit is geen GEF-bestand en geen XML uit de BRO.</translation>
    </message>
    <message>
      <source>This is never assumed.</source>
      <translation>Dit wordt nooit aangenomen.</translation>
    </message>
    <message>
      <source>This is not a CSV table ({reason}).</source>
      <translation>Dit is geen CSV-tabel ({reason}).</translation>
    </message>
    <message>
      <source>This is not a KLIC delivery in IMKL. Choose the zip from Kadaster.</source>
      <translation>Dit is geen KLIC-levering in IMKL. Kies de zip van het Kadaster.</translation>
    </message>
    <message>
      <source>This is not valid JSON at line {line}, column {column} ({reason}). A number takes a decimal point, or quotes around a decimal comma.</source>
      <translation>Ongeldige JSON op regel {line}, kolom {column} ({reason}). Schrijf een getal met een decimale punt, of met een komma tussen aanhalingstekens.</translation>
    </message>
    <message>
      <source>This is the verdict that the case had when it was saved. Remove it.</source>
      <translation>Dit is het oordeel bij het opslaan. Verwijder het.</translation>
    </message>
    <message>
      <source>This key is given more than once. Keep one.</source>
      <translation>Deze sleutel komt meer dan eens voor. Laat er één staan.</translation>
    </message>
    <message>
      <source>This line must run from station 0 to the exit, at {length:.1f} m.</source>
      <translation>Deze lijn moet lopen van metrering 0 tot het uittredepunt, op {length:.1f} m.</translation>
    </message>
    <message>
      <source>This needs pandas, which is not installed. The command line takes a CSV file.</source>
      <translation>Hiervoor is pandas nodig, dat niet is geïnstalleerd. De opdrachtregel leest een CSV-bestand.</translation>
    </message>
    <message>
      <source>This pipe crosses a dike {count} times. Pick the dike near another crossing to open it.</source>
      <translation>Deze leiding kruist {count} keer een dijk. Kies de dijk bij een andere kruising om die te openen.</translation>
    </message>
    <message>
      <source>This pipe crosses no dike line. Take the part of it that does, or pick or draw the dike.</source>
      <translation>Deze leiding kruist geen dijklijn. Kies het deel dat wel kruist, of kies of teken de dijk.</translation>
    </message>
    <message>
      <source>This pipe needs a replacement wall even at {bar} bar.</source>
      <translation>Deze leiding vereist zelfs bij {bar} bar een vervangende waterkering.</translation>
    </message>
    <message>
      <source>This row is empty. Fill it in or remove it.</source>
      <translation>Deze rij is leeg. Vul de rij in of verwijder die.</translation>
    </message>
    <message>
      <source>This study is from an earlier version, and shows the results of that time. {reason}</source>
      <translation>Deze studie komt uit een eerdere versie en toont de resultaten van toen. {reason}</translation>
    </message>
    <message>
      <source>This study is from an earlier version, and was assessed afresh. Verdicts that changed: {count}. The old file is kept as {copy}.</source>
      <translation>Deze studie komt uit een eerdere versie en is opnieuw getoetst. Gewijzigde oordelen: {count}. Het oude bestand is bewaard als {copy}.</translation>
    </message>
    <message>
      <source>To make your own: adapt a print layout of DikeCross, and save it as a template.</source>
      <translation>Een eigen sjabloon maakt u door een afdruklay-out van DikeCross aan te passen en als sjabloon op te slaan.</translation>
    </message>
    <message>
      <source>To set beside the simplified method: with its settlement, the mean soil and no other load.</source>
      <translation>Ter vergelijking met de vereenvoudigde methode: met dezelfde zetting, de gemiddelde grond en geen andere belasting.</translation>
    </message>
    <message>
      <source>Toe</source>
      <translation>Teen</translation>
    </message>
    <message>
      <source>Toe lines</source>
      <translation>Teenlijnen</translation>
    </message>
    <message>
      <source>Toe under water</source>
      <translation>Teen onder water</translation>
    </message>
    <message>
      <source>Toe, left (m)</source>
      <translation>Teen links (m)</translation>
    </message>
    <message>
      <source>Toe, right (m)</source>
      <translation>Teen rechts (m)</translation>
    </message>
    <message>
      <source>Toes need a look</source>
      <translation>Teen onzeker</translation>
    </message>
    <message>
      <source>Too little margin against a blow-out</source>
      <translation>Te weinig marge tegen blow-out</translation>
    </message>
    <message>
      <source>Too little margin outside the zone: a measure</source>
      <translation>Te weinig marge buiten de zone: een maatregel</translation>
    </message>
    <message>
      <source>Top at the exit</source>
      <translation>Bovenkant bij uittredepunt</translation>
    </message>
    <message>
      <source>Top of the layer</source>
      <translation>Bovenkant laag</translation>
    </message>
    <message>
      <source>Top of the pipe at {level:.2f} m NAP, cover {cover:.2f} m</source>
      <translation>Bovenkant leiding op {level:.2f} m NAP, dekking {cover:.2f} m</translation>
    </message>
    <message>
      <source>Torsion</source>
      <translation>Wringend moment</translation>
    </message>
    <message>
      <source>Traffic</source>
      <translation>Verkeer</translation>
    </message>
    <message>
      <source>Traffic load</source>
      <translation>Verkeersbelasting</translation>
    </message>
    <message>
      <source>Traffic pressure</source>
      <translation>Verkeersdruk</translation>
    </message>
    <message>
      <source>Transition to the laid part</source>
      <translation>Overgang naar het gelegde deel</translation>
    </message>
    <message>
      <source>Trench</source>
      <translation>Sleuf</translation>
    </message>
    <message>
      <source>True scale</source>
      <translation>Ware schaal</translation>
    </message>
    <message>
      <source>True scale, in metres. Made by DikeCross {version}.</source>
      <translation>Ware schaal, in meters. Gemaakt met DikeCross {version}.</translation>
    </message>
    <message>
      <source>Try the demo</source>
      <translation>Probeer de demo</translation>
    </message>
    <message>
      <source>Turns the pressure into a head.</source>
      <translation>Zet de druk om in een drukhoogte.</translation>
    </message>
    <message>
      <source>Two arcs are at most as high as their radii together. For another profile, type I and W.</source>
      <translation>Twee bogen zijn hoogstens zo hoog als hun stralen samen. Vul voor een ander profiel I en W in.</translation>
    </message>
    <message>
      <source>Two sections are called '{name}'. Rename one.</source>
      <translation>Twee doorsneden heten '{name}'. Hernoem er een.</translation>
    </message>
    <message>
      <source>Type pairs of numbers with a semicolon between them, such as 0 1.5; 20 1.2.</source>
      <translation>Typ getallenparen met een puntkomma ertussen, zoals 0 1.5; 20 1.2.</translation>
    </message>
    <message>
      <source>Typed paths replace all those from the geometry.</source>
      <translation>Ingevoerde kwelwegen vervangen alle kwelwegen uit de geometrie.</translation>
    </message>
    <message>
      <source>Typed sections</source>
      <translation>Opgegeven doorsneden</translation>
    </message>
    <message>
      <source>Typed segments do not say where the bore lies. Give a plan line and a ground line instead.</source>
      <translation>Uit ingevoerde segmenten blijkt niet waar de boring ligt. Geef in plaats daarvan een tracé en een maaiveldlijn op.</translation>
    </message>
    <message>
      <source>Typed segments, from the rig to the pipe side</source>
      <translation>Ingevoerde segmenten, van boorstelling naar leidingzijde</translation>
    </message>
    <message>
      <source>Uncertainties that weigh most</source>
      <translation>Zwaarstwegende onzekerheden</translation>
    </message>
    <message>
      <source>Under a wheel above this station, as for a beam on a linear bed.</source>
      <translation>Onder een wiel boven deze doorsnede, als voor een ligger op een lineaire bedding.</translation>
    </message>
    <message>
      <source>Undo the last change</source>
      <translation>Laatste wijziging ongedaan maken</translation>
    </message>
    <message>
      <source>Undrained strength</source>
      <translation>Ongedraineerde schuifsterkte</translation>
    </message>
    <message>
      <source>Unit</source>
      <translation>Eenheid</translation>
    </message>
    <message>
      <source>Unit of the groundwater depth</source>
      <translation>Eenheid van de grondwaterdiepte</translation>
    </message>
    <message>
      <source>Unit of the settlement</source>
      <translation>Eenheid van de zetting</translation>
    </message>
    <message>
      <source>Unit of the {label}</source>
      <translation>Eenheid: {label}</translation>
    </message>
    <message>
      <source>Unit weight</source>
      <translation>Volumegewicht</translation>
    </message>
    <message>
      <source>Unit weight of the contents</source>
      <translation>Volumegewicht van de inhoud</translation>
    </message>
    <message>
      <source>Unit weight of the dike</source>
      <translation>Volumegewicht van de dijk</translation>
    </message>
    <message>
      <source>Unit weight of the mud</source>
      <translation>Volumegewicht boorvloeistof</translation>
    </message>
    <message>
      <source>Unit weight times thickness, summed over the layers above the pipe.</source>
      <translation>Volumegewicht maal dikte, gesommeerd over de lagen boven de leiding.</translation>
    </message>
    <message>
      <source>Unity</source>
      <translation>UC</translation>
    </message>
    <message>
      <source>Unity check</source>
      <translation>Unity check</translation>
    </message>
    <message>
      <source>Unity check &gt; 1</source>
      <translation>Unity check &gt; 1</translation>
    </message>
    <message>
      <source>Unity check {unity}</source>
      <translation>Unity check {unity}</translation>
    </message>
    <message>
      <source>Unity check ≤ {limit}</source>
      <translation>Unity check ≤ {limit}</translation>
    </message>
    <message>
      <source>Unknown soil</source>
      <translation>Onbekende grond</translation>
    </message>
    <message>
      <source>Unknown soil weighs 19 kN/m³ for the loads, and is soft peat for the mud pressure.</source>
      <translation>Onbekende grond weegt 19 kN/m³ voor de belastingen, en geldt als slap veen voor de boorspoeldruk.</translation>
    </message>
    <message>
      <source>Unnamed case</source>
      <translation>Naamloos rekengeval</translation>
    </message>
    <message>
      <source>Up</source>
      <translation>Omhoog</translation>
    </message>
    <message>
      <source>Update in study</source>
      <translation>Bijwerken in studie</translation>
    </message>
    <message>
      <source>Update the study</source>
      <translation>Studie bijwerken</translation>
    </message>
    <message>
      <source>Uplift factor</source>
      <translation>Factor voor opwaartse weerstand</translation>
    </message>
    <message>
      <source>Uplift in the mud</source>
      <translation>Opwaartse kracht in de boorvloeistof</translation>
    </message>
    <message>
      <source>Uplift of the empty pipe</source>
      <translation>Opdrijven van de lege leiding</translation>
    </message>
    <message>
      <source>Uplift of the layers</source>
      <translation>Opwaartse druk op de grondlagen</translation>
    </message>
    <message>
      <source>Upper bound of the probability</source>
      <translation>Bovengrens van de faalkans</translation>
    </message>
    <message>
      <source>Upper bound of the probability (95%)</source>
      <translation>Bovengrens van de faalkans (95%)</translation>
    </message>
    <message>
      <source>Upper end of that probability's 95% interval</source>
      <translation>Bovengrens 95%-interval van die faalkans</translation>
    </message>
    <message>
      <source>Upward force of the water</source>
      <translation>Opwaartse kracht van het water</translation>
    </message>
    <message>
      <source>Upward spring</source>
      <translation>Opwaartse veer</translation>
    </message>
    <message>
      <source>Use</source>
      <translation>Gebruik</translation>
    </message>
    <message>
      <source>Use the extended calculation</source>
      <translation>Uitgebreid berekenen</translation>
    </message>
    <message>
      <source>Use the extended calculation where the simplified one ends (slow)</source>
      <translation>Uitgebreid rekenen waar de vereenvoudigde methode ophoudt (traag)</translation>
    </message>
    <message>
      <source>Used only where the value itself is not known.</source>
      <translation>Alleen gebruikt als de waarde zelf onbekend is.</translation>
    </message>
    <message>
      <source>Utilisation</source>
      <translation>Benuttingsgraad</translation>
    </message>
    <message>
      <source>Utilisation (stress over strength)</source>
      <translation>Benuttingsgraad (spanning gedeeld door sterkte)</translation>
    </message>
    <message>
      <source>Utilisation (stress over strength): {utilisation:.2f}.</source>
      <translation>Benuttingsgraad (spanning gedeeld door sterkte): {utilisation:.2f}.</translation>
    </message>
    <message>
      <source>Utilisation above {low}</source>
      <translation>Benuttingsgraad boven {low}</translation>
    </message>
    <message>
      <source>Utilisation and probability of failure</source>
      <translation>Benuttingsgraad en faalkans</translation>
    </message>
    <message>
      <source>Utilisation of an existing pipe</source>
      <translation>Benuttingsgraad bestaande leiding</translation>
    </message>
    <message>
      <source>Utilisation up to {high}</source>
      <translation>Benuttingsgraad tot {high}</translation>
    </message>
    <message>
      <source>Utilisation {low} to {high}</source>
      <translation>Benuttingsgraad {low} tot {high}</translation>
    </message>
    <message>
      <source>Value</source>
      <translation>Waarde</translation>
    </message>
    <message>
      <source>Value and limit</source>
      <translation>Waarde en grenswaarde</translation>
    </message>
    <message>
      <source>Values</source>
      <translation>Waarden</translation>
    </message>
    <message>
      <source>Verdict</source>
      <translation>Oordeel</translation>
    </message>
    <message>
      <source>Verdict in an earlier version</source>
      <translation>Oordeel in een eerdere versie</translation>
    </message>
    <message>
      <source>Vertical bedding</source>
      <translation>Verticale bedding</translation>
    </message>
    <message>
      <source>Vertical exaggeration {factor}×</source>
      <translation>Hoogten {factor}× vergroot</translation>
    </message>
    <message>
      <source>Vertical length to the pipe</source>
      <translation>Verticale lengte tot de leiding</translation>
    </message>
    <message>
      <source>Vertical. Else the mean, if that is given, or the published value for the kind of soil.</source>
      <translation>Verticaal. Anders de gemiddelde, als die is opgegeven, of de gepubliceerde waarde voor de grondsoort.</translation>
    </message>
    <message>
      <source>Vertical. Else the published value for sand or clay; loam lies between them, and peat is as clay.</source>
      <translation>Verticaal. Anders de gepubliceerde waarde voor zand of klei; leem ligt daartussen en veen geldt als klei.</translation>
    </message>
    <message>
      <source>Von Mises stress</source>
      <translation>Von Mises-spanning</translation>
    </message>
    <message>
      <source>Von Mises stress [N/mm²]</source>
      <translation>Von Mises-spanning [N/mm²]</translation>
    </message>
    <message>
      <source>Waiting</source>
      <translation>Wachten hierop</translation>
    </message>
    <message>
      <source>Wall</source>
      <translation>Vervangende waterkering</translation>
    </message>
    <message>
      <source>Wall and lasting loads</source>
      <translation>Wand en permanente belastingen</translation>
    </message>
    <message>
      <source>Wall length (m)</source>
      <translation>Lengte vervangende waterkering langs de dijk (m)</translation>
    </message>
    <message>
      <source>Wall outside the zone</source>
      <translation>Wanddikte buiten de zone</translation>
    </message>
    <message>
      <source>Wall required</source>
      <translation>Vervangende waterkering vereist</translation>
    </message>
    <message>
      <source>Wall that is left</source>
      <translation>Resterende wanddikte</translation>
    </message>
    <message>
      <source>Wall thickness</source>
      <translation>Wanddikte</translation>
    </message>
    <message>
      <source>Wall thickness (mm)</source>
      <translation>Wanddikte (mm)</translation>
    </message>
    <message>
      <source>Wall tolerance</source>
      <translation>Wanddiktetolerantie</translation>
    </message>
    <message>
      <source>Wall waived over a deep bore</source>
      <translation>Geen vervangende waterkering boven een diepe boring</translation>
    </message>
    <message>
      <source>Wall {length} m</source>
      <translation>Vervangende waterkering {length} m</translation>
    </message>
    <message>
      <source>Wall, depth not calculated</source>
      <translation>Vervangende waterkering (diepte niet berekend)</translation>
    </message>
    <message>
      <source>Wall: {answer}</source>
      <translation>Vervangende waterkering: {answer}</translation>
    </message>
    <message>
      <source>Wall: {wall:.3g} mm.</source>
      <translation>Wanddikte: {wall:.3g} mm.</translation>
    </message>
    <message>
      <source>Warnings</source>
      <translation>Waarschuwingen</translation>
    </message>
    <message>
      <source>Was: {old}. {reason}</source>
      <translation>Was: {old}. {reason}</translation>
    </message>
    <message>
      <source>Water</source>
      <translation>Water</translation>
    </message>
    <message>
      <source>Water and gas mains are no open data: draw them, or import a KLIC delivery.</source>
      <translation>Water- en gasleidingen zijn geen open data: teken ze, of importeer een KLIC-levering.</translation>
    </message>
    <message>
      <source>Water board</source>
      <translation>Waterschap</translation>
    </message>
    <message>
      <source>Water company</source>
      <translation>Drinkwaterbedrijf</translation>
    </message>
    <message>
      <source>Water hides the toe, so the zone counts from the water's edge and may be too short. Give the toe and the height down to the bed.</source>
      <translation>Water verbergt de teen, dus de zone telt vanaf de waterlijn en kan te kort zijn. Geef de teen en de hoogte tot de waterbodem op.</translation>
    </message>
    <message>
      <source>Water may seep along the pipe, so the seepage screen goes at both ends of the crossing (a bore's entry and exit), with its clay box up to undisturbed soil all round. A bore may take a sealing mud instead.</source>
      <translation>Langs de leiding kan kwel optreden. Het kwelscherm komt daarom aan beide uiteinden van de kruising (bij een boring: het in- en uittredepunt), met de kleikist rondom tot aan de ongeroerde grond. Bij een boring mag in plaats daarvan een afdichtende boorvloeistof worden gebruikt.</translation>
    </message>
    <message>
      <source>Water pressure on the pipe</source>
      <translation>Waterdruk op de leiding</translation>
    </message>
    <message>
      <source>Water side</source>
      <translation>Waterzijde</translation>
    </message>
    <message>
      <source>Weight factor along the pipe</source>
      <translation>Weegfactor langs de leiding</translation>
    </message>
    <message>
      <source>Weight of the ballast in the hole</source>
      <translation>Gewicht van de ballast in het boorgat</translation>
    </message>
    <message>
      <source>Weight of the empty pipe</source>
      <translation>Gewicht van de lege leiding</translation>
    </message>
    <message>
      <source>Weight of the layers</source>
      <translation>Gewicht van de grondlagen</translation>
    </message>
    <message>
      <source>Weight of the pipe</source>
      <translation>Gewicht van de leiding</translation>
    </message>
    <message>
      <source>Weight of the pipe and its contents</source>
      <translation>Gewicht van leiding en inhoud</translation>
    </message>
    <message>
      <source>Weighted length needed</source>
      <translation>Benodigde gewogen lengte</translation>
    </message>
    <message>
      <source>Weighted length of the natural path</source>
      <translation>Gewogen lengte van de natuurlijke kwelweg</translation>
    </message>
    <message>
      <source>Weighted length of the path</source>
      <translation>Gewogen kwelweglengte</translation>
    </message>
    <message>
      <source>Weighted length that is lacking</source>
      <translation>Tekort aan gewogen kwelweglengte</translation>
    </message>
    <message>
      <source>Welded or flanged</source>
      <translation>Gelast of geflensd</translation>
    </message>
    <message>
      <source>Wet unit weight</source>
      <translation>Nat volumegewicht</translation>
    </message>
    <message>
      <source>What corrosion or leaching has taken from the wall, all round.</source>
      <translation>Wat corrosie of uitloging rondom van de wand heeft weggenomen.</translation>
    </message>
    <message>
      <source>What does not make the pipe pass on its own: {changes}.</source>
      <translation>Op zichzelf niet genoeg om te voldoen: {changes}.</translation>
    </message>
    <message>
      <source>What the delivery does not give stays empty. It has no wall thickness, and mostly no pressure for water pipes and pressure sewers: ask the operator, and fill them in.</source>
      <translation>Wat niet in de levering staat, blijft leeg. De wanddikte ontbreekt altijd, en bij water- en persleidingen meestal ook de druk: vraag die op bij de netbeheerder en vul ze in.</translation>
    </message>
    <message>
      <source>What the dike weighs more than the soil</source>
      <translation>Meergewicht van de dijk ten opzichte van de grond</translation>
    </message>
    <message>
      <source>What the layer's words allow, where they do not settle the medium.</source>
      <translation>Wat de omschrijving in de laag toelaat, als die het medium niet vastlegt.</translation>
    </message>
    <message>
      <source>What the length along the pipe counts for: from 1/3 for low safety to 0 for high. Ask the water board.</source>
      <translation>Hoe zwaar de lengte langs de leiding meetelt: van 1/3 bij lage veiligheid tot 0 bij hoge. Vraag het waterschap.</translation>
    </message>
    <message>
      <source>What the norm requires for this material; 0 for no requirement.</source>
      <translation>Wat de norm voor dit materiaal eist; 0 als er geen eis is.</translation>
    </message>
    <message>
      <source>What would make it better</source>
      <translation>Wat het resultaat verbetert</translation>
    </message>
    <message>
      <source>Whatever else is missing is assumed, and listed with each crossing. The advanced parameters change the fields and the assumptions. The method follows published calculations, not the text of the norms.</source>
      <translation>Wat verder ontbreekt, wordt aangenomen en bij elke kruising vermeld. Wijzig de velden en de aannames bij de geavanceerde parameters. De methode volgt gepubliceerde berekeningen, niet de tekst van de normen.</translation>
    </message>
    <message>
      <source>Whatever the unknowns, it fails, mainly on {check}.</source>
      <translation>Voldoet niet, ongeacht de onbekenden; vooral op {check}.</translation>
    </message>
    <message>
      <source>Wheel load</source>
      <translation>Wiellast</translation>
    </message>
    <message>
      <source>Where DikeCross has no rule: for gas (0 for none), from 40 m⁸ (pressure head³ × inner diameter⁵) or 10 bar, and under 30°.</source>
      <translation>Waar DikeCross geen regel heeft: voor gas (0 voor geen), vanaf 40 m⁸ (drukhoogte³ × inwendige diameter⁵) of 10 bar, en onder 30°.</translation>
    </message>
    <message>
      <source>Where a second toe is credible, the zone takes the likelier and the envelope the further.</source>
      <translation>Waar een tweede teen aannemelijk is, neemt de zone de waarschijnlijkste en de omhullende de verste.</translation>
    </message>
    <message>
      <source>Where it comes nearest to this one.</source>
      <translation>Waar die het dichtst bij deze boring komt.</translation>
    </message>
    <message>
      <source>Where it is safer than an assumed value of the soil, the kind's stiffest row is taken for the loads, and its softest for the resistance.</source>
      <translation>Waar dat veiliger is dan een aangenomen grondparameter, geldt de stijfste variant van de grondsoort voor de belastingen, en de slapste voor de weerstand.</translation>
    </message>
    <message>
      <source>Where it lies above the ground, water stands there. Without it the bore cannot pass.</source>
      <translation>Waar die boven het maaiveld ligt, staat water. Zonder grondwaterstand kan de boring niet voldoen.</translation>
    </message>
    <message>
      <source>Where the bore passes under it.</source>
      <translation>Waar de boring eronderdoor gaat.</translation>
    </message>
    <message>
      <source>Where the inner and the outer toe are in separate layers.</source>
      <translation>Als de binnen- en de buitenteen in aparte lagen staan.</translation>
    </message>
    <message>
      <source>Where the layer gives only that. The crater takes at least this bore.</source>
      <translation>Als de laag alleen die geeft. De krater rekent met ten minste deze inwendige diameter.</translation>
    </message>
    <message>
      <source>Where the layers come from.</source>
      <translation>De herkomst van de grondlagen.</translation>
    </message>
    <message>
      <source>Who is asked for what is not known about the pipe.</source>
      <translation>Aan wie de ontbrekende gegevens van de leiding worden gevraagd.</translation>
    </message>
    <message>
      <source>Whole file to a folder…</source>
      <translation>Volledig dossier naar een map…</translation>
    </message>
    <message>
      <source>Why it is not assessed</source>
      <translation>Waarom niet beoordeeld</translation>
    </message>
    <message>
      <source>Width of the wall beside the pipe</source>
      <translation>Breedte van de vervangende waterkering naast de leiding</translation>
    </message>
    <message>
      <source>Width of the zone, from the toe</source>
      <translation>Breedte van de zone, vanaf de teen</translation>
    </message>
    <message>
      <source>Wilson's 95% interval. It covers the chance in the draws, not the error of the model.</source>
      <translation>Het 95%-interval van Wilson. Het dekt het toeval in de trekkingen, niet de modelfout.</translation>
    </message>
    <message>
      <source>With 2 the elements are half as long, which shows whether they were short enough.</source>
      <translation>Met 2 zijn de elementen half zo lang; zo blijkt of ze kort genoeg waren.</translation>
    </message>
    <message>
      <source>With connected pipe {names}</source>
      <translation>Met aangesloten leiding {names}</translation>
    </message>
    <message>
      <source>With its corners rounded.</source>
      <translation>Met afgeronde knikken.</translation>
    </message>
    <message>
      <source>With less than 0.5 m of cover, the wheel as a point load overstates the traffic.</source>
      <translation>Bij minder dan 0,5 m dekking overschat het wiel als puntlast de verkeersbelasting.</translation>
    </message>
    <message>
      <source>With seed {seed}.</source>
      <translation>Met startwaarde {seed}.</translation>
    </message>
    <message>
      <source>With the horizontal, at the rig.</source>
      <translation>Met de horizontaal, bij de boorstelling.</translation>
    </message>
    <message>
      <source>With the horizontal, where the pipe is pulled in.</source>
      <translation>Met de horizontaal, waar de leiding wordt ingetrokken.</translation>
    </message>
    <message>
      <source>With the lay-out, this gives the greatest and the least cover. A drawn pipe keeps it everywhere.</source>
      <translation>Met de ligging geeft dit de maximale en de minimale dekking. Een getekende leiding houdt deze dekking overal.</translation>
    </message>
    <message>
      <source>With the pump head, this gives a crater that is usually smaller than one from the pressure alone.</source>
      <translation>Geeft samen met de opvoerhoogte meestal een kleinere erosiekrater dan de druk alleen.</translation>
    </message>
    <message>
      <source>With the soil that it carries.</source>
      <translation>Inclusief de meegevoerde grond.</translation>
    </message>
    <message>
      <source>With this height and second moment it is at most {most:.3g} mm³/mm. Give the lesser of the two sides.</source>
      <translation>Bij deze hoogte en dit traagheidsmoment is het hoogstens {most:.3g} mm³/mm. Geef de kleinste waarde van de twee zijden op.</translation>
    </message>
    <message>
      <source>Without a coating. Never assumed.</source>
      <translation>Zonder bekleding. Wordt nooit aangenomen.</translation>
    </message>
    <message>
      <source>Without a larger screen, the seepage path holds up to a head of {head:.2f} m.</source>
      <translation>Zonder groter kwelscherm voldoet de kwelweg tot een verval van {head:.2f} m.</translation>
    </message>
    <message>
      <source>Without a map, the groundwater depth counts from the ground above the pipe, also from the crest.</source>
      <translation>Zonder kaart telt de grondwaterdiepte vanaf het maaiveld boven de leiding, ook vanaf de kruin.</translation>
    </message>
    <message>
      <source>Without a unit here, each value must state its own.</source>
      <translation>Kiest u hier geen eenheid, dan moet die uit elke waarde zelf blijken.</translation>
    </message>
    <message>
      <source>Without a wall thickness, the crater takes the outer diameter as the bore.</source>
      <translation>Zonder wanddikte geldt voor de erosiekrater de uitwendige diameter als inwendige.</translation>
    </message>
    <message>
      <source>Without it or a greatest cover, a verdict needs both to agree. A pipe without pressure runs level.</source>
      <translation>Zonder ligging of maximale dekking moeten beide liggingen hetzelfde oordeel geven. Een drukloze leiding ligt gestrekt.</translation>
    </message>
    <message>
      <source>Without terrain the pipe's levels give no cover. Give the greatest cover.</source>
      <translation>Zonder hoogtemodel volgt uit de hoogteligging geen dekking. Geef de maximale dekking op.</translation>
    </message>
    <message>
      <source>Without the profile's height, the mean diameter is that of the crests.</source>
      <translation>Zonder profielhoogte is de gemiddelde diameter die van de golftoppen.</translation>
    </message>
    <message>
      <source>Working out the advice…</source>
      <translation>Advies berekenen…</translation>
    </message>
    <message>
      <source>Worst outlook</source>
      <translation>Slechtste vooruitzicht</translation>
    </message>
    <message>
      <source>Worst verdict</source>
      <translation>Slechtste oordeel</translation>
    </message>
    <message>
      <source>Write the requests</source>
      <translation>Informatieverzoeken schrijven</translation>
    </message>
    <message>
      <source>Write {file}</source>
      <translation>{file} schrijven</translation>
    </message>
    <message>
      <source>Writes a spreadsheet with these questions, and a map, for each operator.</source>
      <translation>Schrijft per netbeheerder een werkblad met deze vragen, en een kaart.</translation>
    </message>
    <message>
      <source>Writing failed, and the earlier files cannot be put back. They are in {folder}.</source>
      <translation>Het schrijven is mislukt en de eerdere bestanden kunnen niet worden teruggezet. Ze staan in {folder}.</translation>
    </message>
    <message>
      <source>Writing {file}. QGIS's status bar shows the progress.</source>
      <translation>{file} wordt geschreven. De statusbalk van QGIS toont de voortgang.</translation>
    </message>
    <message>
      <source>Written: {files}.</source>
      <translation>Geschreven: {files}.</translation>
    </message>
    <message>
      <source>X (m)</source>
      <translation>X (m)</translation>
    </message>
    <message>
      <source>Y (m)</source>
      <translation>Y (m)</translation>
    </message>
    <message>
      <source>Yes</source>
      <translation>Ja</translation>
    </message>
    <message>
      <source>Yield strength</source>
      <translation>Rekgrens</translation>
    </message>
    <message>
      <source>Yield stress of the mud</source>
      <translation>Zwichtspanning boorvloeistof</translation>
    </message>
    <message>
      <source>Young's modulus of the wall after creep.</source>
      <translation>De elasticiteitsmodulus van de wand na kruip.</translation>
    </message>
    <message>
      <source>Young's modulus of the wall under a short load.</source>
      <translation>De elasticiteitsmodulus van de wand bij kortdurende belasting.</translation>
    </message>
    <message>
      <source>Your corrections to {name} are not saved.</source>
      <translation>Uw correcties op {name} zijn niet opgeslagen.</translation>
    </message>
    <message>
      <source>Your corrections were kept for {count} of them.</source>
      <translation>Bij {count} daarvan zijn uw correcties behouden.</translation>
    </message>
    <message>
      <source>Zone is a lower bound</source>
      <translation>Zone is een ondergrens</translation>
    </message>
    <message>
      <source>Zone limit, inner side (m)</source>
      <translation>Zonegrens, binnenzijde (m)</translation>
    </message>
    <message>
      <source>Zone limit, left (m)</source>
      <translation>Zonegrens links (m)</translation>
    </message>
    <message>
      <source>Zone limit, outer side (m)</source>
      <translation>Zonegrens, buitenzijde (m)</translation>
    </message>
    <message>
      <source>Zone limit, right (m)</source>
      <translation>Zonegrens rechts (m)</translation>
    </message>
    <message>
      <source>Zone, at least</source>
      <translation>Zone, ten minste</translation>
    </message>
    <message>
      <source>Zone: no bound</source>
      <translation>Zone: onbegrensd</translation>
    </message>
    <message>
      <source>Zone: up to {limit:.1f} m</source>
      <translation>Zone: tot {limit:.1f} m</translation>
    </message>
    <message>
      <source>Zone: up to {limit:.1f} m from the toe</source>
      <translation>Zone: tot {limit:.1f} m vanaf de teen</translation>
    </message>
    <message>
      <source>Zones</source>
      <translation>Zones</translation>
    </message>
    <message>
      <source>Zones, envelopes and walls…</source>
      <translation>Zones, omhullenden en vervangende waterkeringen…</translation>
    </message>
    <message>
      <source>Zones…</source>
      <translation>Zones…</translation>
    </message>
    <message>
      <source>Zoom to a place in the Netherlands first. Add a background map to find it, or type its RD coordinates and a scale in QGIS's status bar.</source>
      <translation>Zoom eerst naar een plek in Nederland. Voeg een achtergrondkaart toe om die te vinden, of typ de RD-coördinaten en een schaal in de statusbalk van QGIS.</translation>
    </message>
    <message>
      <source>Zoom to this crossing</source>
      <translation>Op deze kruising inzoomen</translation>
    </message>
    <message>
      <source>a lower pressure</source>
      <translation>een lagere druk</translation>
    </message>
    <message>
      <source>a part of the features did not come</source>
      <translation>een deel van de objecten is niet ontvangen</translation>
    </message>
    <message>
      <source>a smaller raise</source>
      <translation>minder ophoging</translation>
    </message>
    <message>
      <source>a trough from toe to toe</source>
      <translation>een zettingstrog van teen tot teen</translation>
    </message>
    <message>
      <source>a trough of {length:.1f} m</source>
      <translation>een zettingstrog van {length:.1f} m</translation>
    </message>
    <message>
      <source>after two years</source>
      <translation>na twee jaar</translation>
    </message>
    <message>
      <source>an estimate from the soil layers</source>
      <translation>een schatting uit de grondlagen</translation>
    </message>
    <message>
      <source>and</source>
      <translation>en</translation>
    </message>
    <message>
      <source>another cover</source>
      <translation>een andere dekking</translation>
    </message>
    <message>
      <source>another depth of the bore</source>
      <translation>een andere boordiepte</translation>
    </message>
    <message>
      <source>another wall</source>
      <translation>een andere wanddikte</translation>
    </message>
    <message>
      <source>assumed</source>
      <translation>aangenomen</translation>
    </message>
    <message>
      <source>at least {limit:.2f} m from the dike line</source>
      <translation>minstens {limit:.2f} m vanaf de dijklijn</translation>
    </message>
    <message>
      <source>at least {width:.2f} m from the toe</source>
      <translation>minstens {width:.2f} m vanaf de teen</translation>
    </message>
    <message>
      <source>at section {name}</source>
      <translation>bij doorsnede {name}</translation>
    </message>
    <message>
      <source>bore {name}</source>
      <translation>boring {name}</translation>
    </message>
    <message>
      <source>by a rule</source>
      <translation>uit een regel</translation>
    </message>
    <message>
      <source>cohesive soil</source>
      <translation>cohesieve grond</translation>
    </message>
    <message>
      <source>cold</source>
      <translation>koud</translation>
    </message>
    <message>
      <source>crater</source>
      <translation>krater</translation>
    </message>
    <message>
      <source>c′ over 1.4.</source>
      <translation>c′ gedeeld door 1,4.</translation>
    </message>
    <message>
      <source>derived</source>
      <translation>afgeleid</translation>
    </message>
    <message>
      <source>dike</source>
      <translation>dijk</translation>
    </message>
    <message>
      <source>dike {names}</source>
      <translation>dijk {names}</translation>
    </message>
    <message>
      <source>dike {name}</source>
      <translation>dijk {name}</translation>
    </message>
    <message>
      <source>disused</source>
      <translation>buiten gebruik</translation>
    </message>
    <message>
      <source>empty</source>
      <translation>leeg</translation>
    </message>
    <message>
      <source>envelope</source>
      <translation>omhullende</translation>
    </message>
    <message>
      <source>first two years</source>
      <translation>eerste twee jaar</translation>
    </message>
    <message>
      <source>from a layer</source>
      <translation>uit een laag</translation>
    </message>
    <message>
      <source>from before the dike to the exit</source>
      <translation>van vóór de dijk naar het uittredepunt</translation>
    </message>
    <message>
      <source>from station {start:.0f} to {end:.0f} m</source>
      <translation>van metrering {start:.0f} tot {end:.0f} m</translation>
    </message>
    <message>
      <source>from the entry to beyond the dike</source>
      <translation>van het intredepunt tot voorbij de dijk</translation>
    </message>
    <message>
      <source>from the entry to the exit</source>
      <translation>van intrede- naar uittredepunt</translation>
    </message>
    <message>
      <source>from the terrain</source>
      <translation>uit het hoogtemodel</translation>
    </message>
    <message>
      <source>high soil</source>
      <translation>hoge grondwaarden</translation>
    </message>
    <message>
      <source>idle</source>
      <translation>buiten bedrijf</translation>
    </message>
    <message>
      <source>it does not describe the layer, or with other fields than before</source>
      <translation>de laag wordt niet beschreven, of met andere velden dan eerst</translation>
    </message>
    <message>
      <source>it gives {count} features at most, and not the rest in pages</source>
      <translation>er komen hoogstens {count} objecten, en de rest komt niet in pagina's</translation>
    </message>
    <message>
      <source>its address does not start with https://</source>
      <translation>het adres begint niet met https://</translation>
    </message>
    <message>
      <source>its next page is on another server, {host}</source>
      <translation>de volgende pagina staat op een andere server, {host}</translation>
    </message>
    <message>
      <source>its pages do not end</source>
      <translation>de pagina's houden niet op</translation>
    </message>
    <message>
      <source>jacked part</source>
      <translation>geperste deel</translation>
    </message>
    <message>
      <source>joints in place A</source>
      <translation>verbindingen op plaats A</translation>
    </message>
    <message>
      <source>joints in place B</source>
      <translation>verbindingen op plaats B</translation>
    </message>
    <message>
      <source>laid part</source>
      <translation>gelegde deel</translation>
    </message>
    <message>
      <source>least cover</source>
      <translation>minimale dekking</translation>
    </message>
    <message>
      <source>less settlement</source>
      <translation>minder zetting</translation>
    </message>
    <message>
      <source>less than {percent}%</source>
      <translation>minder dan {percent}%</translation>
    </message>
    <message>
      <source>lognormal</source>
      <translation>lognormaal</translation>
    </message>
    <message>
      <source>low soil</source>
      <translation>lage grondwaarden</translation>
    </message>
    <message>
      <source>m NAP</source>
      <translation>m NAP</translation>
    </message>
    <message>
      <source>m above the lower toe</source>
      <translation>m boven de laagste teen</translation>
    </message>
    <message>
      <source>m along the pipe</source>
      <translation>m langs de leiding</translation>
    </message>
    <message>
      <source>m from the entry</source>
      <translation>m vanaf intredepunt</translation>
    </message>
    <message>
      <source>more than {percent}%</source>
      <translation>meer dan {percent}%</translation>
    </message>
    <message>
      <source>needed</source>
      <translation>benodigd</translation>
    </message>
    <message>
      <source>no</source>
      <translation>nee</translation>
    </message>
    <message>
      <source>no answer came in time</source>
      <translation>het antwoord kwam niet op tijd</translation>
    </message>
    <message>
      <source>no bound</source>
      <translation>onbegrensd</translation>
    </message>
    <message>
      <source>no geometry</source>
      <translation>geen geometrie</translation>
    </message>
    <message>
      <source>no whole answer came</source>
      <translation>er kwam geen volledig antwoord</translation>
    </message>
    <message>
      <source>normal</source>
      <translation>normaal</translation>
    </message>
    <message>
      <source>not known</source>
      <translation>onbekend</translation>
    </message>
    <message>
      <source>not required</source>
      <translation>niet vereist</translation>
    </message>
    <message>
      <source>operator {names}</source>
      <translation>netbeheerder {names}</translation>
    </message>
    <message>
      <source>path {name}</source>
      <translation>kwelweg {name}</translation>
    </message>
    <message>
      <source>pilot</source>
      <translation>pilotboring</translation>
    </message>
    <message>
      <source>pipe {names}</source>
      <translation>leiding {names}</translation>
    </message>
    <message>
      <source>points</source>
      <translation>punten</translation>
    </message>
    <message>
      <source>polygons</source>
      <translation>vlakken</translation>
    </message>
    <message>
      <source>pull-back</source>
      <translation>intrekken</translation>
    </message>
    <message>
      <source>reaming</source>
      <translation>ruimen</translation>
    </message>
    <message>
      <source>reproduced</source>
      <translation>gereproduceerd</translation>
    </message>
    <message>
      <source>required, length not known</source>
      <translation>vereist, lengte onbekend</translation>
    </message>
    <message>
      <source>revision {revision}</source>
      <translation>revisie {revision}</translation>
    </message>
    <message>
      <source>rules</source>
      <translation>regels</translation>
    </message>
    <message>
      <source>sand</source>
      <translation>zand</translation>
    </message>
    <message>
      <source>sand up to the cohesive layer</source>
      <translation>zand tot aan de cohesieve laag</translation>
    </message>
    <message>
      <source>section {name}</source>
      <translation>doorsnede {name}</translation>
    </message>
    <message>
      <source>segment {number} pulled in</source>
      <translation>segment {number} ingetrokken</translation>
    </message>
    <message>
      <source>station {station:.1f} m</source>
      <translation>metrering {station:.1f} m</translation>
    </message>
    <message>
      <source>study</source>
      <translation>studie</translation>
    </message>
    <message>
      <source>tan φ over 1.1.</source>
      <translation>tan φ gedeeld door 1,1.</translation>
    </message>
    <message>
      <source>the answer cannot be read</source>
      <translation>het antwoord is onleesbaar</translation>
    </message>
    <message>
      <source>the answer is no raster</source>
      <translation>het antwoord is geen raster</translation>
    </message>
    <message>
      <source>the dike's manager</source>
      <translation>de keringbeheerder</translation>
    </message>
    <message>
      <source>the disk did not take all of it</source>
      <translation>niet alles paste op de schijf</translation>
    </message>
    <message>
      <source>the geotechnical adviser</source>
      <translation>de geotechnisch adviseur</translation>
    </message>
    <message>
      <source>the operator</source>
      <translation>de netbeheerder</translation>
    </message>
    <message>
      <source>the raster holds only zeros</source>
      <translation>het raster bevat alleen nullen</translation>
    </message>
    <message>
      <source>the raster is not the tile that was asked for</source>
      <translation>het raster is niet de gevraagde tegel</translation>
    </message>
    <message>
      <source>the search is rejected</source>
      <translation>de zoekopdracht is afgewezen</translation>
    </message>
    <message>
      <source>the typed line</source>
      <translation>de opgegeven lijn</translation>
    </message>
    <message>
      <source>through the dike</source>
      <translation>door de dijk</translation>
    </message>
    <message>
      <source>typed</source>
      <translation>opgegeven</translation>
    </message>
    <message>
      <source>under the dike</source>
      <translation>onder de dijk door</translation>
    </message>
    <message>
      <source>unity check {unity}</source>
      <translation>unity check {unity}</translation>
    </message>
    <message>
      <source>warm</source>
      <translation>warm</translation>
    </message>
    <message>
      <source>worst of its range</source>
      <translation>ongunstigste waarde</translation>
    </message>
    <message>
      <source>x {x:.1f}, y {y:.1f}</source>
      <translation>x {x:.1f}, y {y:.1f}</translation>
    </message>
    <message>
      <source>yes</source>
      <translation>ja</translation>
    </message>
    <message>
      <source>{angle:.0f}°</source>
      <translation>{angle:.0f}°</translation>
    </message>
    <message>
      <source>{case}, at {distance:.1f} m</source>
      <translation>{case}, op {distance:.1f} m</translation>
    </message>
    <message>
      <source>{chainage:.0f} m along the dike line</source>
      <translation>{chainage:.0f} m langs de dijklijn</translation>
    </message>
    <message>
      <source>{change}. Better, but it still fails on {check}.</source>
      <translation>{change}. Beter, maar voldoet nog niet op {check}.</translation>
    </message>
    <message>
      <source>{change}. No check fails, but it is not assessed.</source>
      <translation>{change}. Geen toets wordt overschreden, maar de kruising is niet beoordeeld.</translation>
    </message>
    <message>
      <source>{change}. {verdict}, with a unity check of {unity}.</source>
      <translation>{change}. {verdict}, met een unity check van {unity}.</translation>
    </message>
    <message>
      <source>{checks}</source>
      <translation>{checks}</translation>
    </message>
    <message>
      <source>{checks} and {count} more</source>
      <translation>{checks} en nog {count}</translation>
    </message>
    <message>
      <source>{choice}</source>
      <translation>{choice}</translation>
    </message>
    <message>
      <source>{choice}: not strong enough.</source>
      <translation>{choice}: niet sterk genoeg.</translation>
    </message>
    <message>
      <source>{choice}: strong enough.</source>
      <translation>{choice}: sterk genoeg.</translation>
    </message>
    <message>
      <source>{count} areas of {layer} hold no centre line of a dike, and a pipe through them alone is not checked. Give those dikes as lines. Their feature ids: {ids}.</source>
      <translation>{count} vlakken van {layer} bevatten geen hartlijn van een dijk, en een leiding die alleen daardoor loopt wordt niet getoetst. Geef die dijken als lijnen op. Hun object-id's: {ids}.</translation>
    </message>
    <message>
      <source>{count} crossings</source>
      <translation>{count} kruisingen</translation>
    </message>
    <message>
      <source>{count} features of {layer} have no usable geometry and are left out. Their feature ids: {ids}.</source>
      <translation>{count} objecten van {layer} hebben geen bruikbare geometrie en zijn weggelaten. Object-ID's: {ids}.</translation>
    </message>
    <message>
      <source>{count} features of {layer} have no usable line, or a part without one, and that is not checked. Mend their geometry. Their feature ids: {ids}.</source>
      <translation>{count} objecten van {layer} hebben geheel of deels geen bruikbare lijn; dat deel is niet getoetst. Herstel de geometrie. Object-ID's: {ids}.</translation>
    </message>
    <message>
      <source>{count} lines of the unknown kind {kind} are left out. They may be pipes.</source>
      <translation>{count} lijnen van de onbekende soort {kind} zijn weggelaten. Het kunnen leidingen zijn.</translation>
    </message>
    <message>
      <source>{count} more values cannot be read. Each crossing names its own.</source>
      <translation>Nog {count} waarden zijn niet te lezen. Ze staan bij elke kruising vermeld.</translation>
    </message>
    <message>
      <source>{count} pairs</source>
      <translation>{count} paren</translation>
    </message>
    <message>
      <source>{count} pipes have a fault. The field 'notes' describes each.</source>
      <translation>Leidingen met een fout: {count}. Het veld 'notes' beschrijft elke fout.</translation>
    </message>
    <message>
      <source>{dike} ({count}; failing: {failing})</source>
      <translation>{dike} ({count}; voldoet niet: {failing})</translation>
    </message>
    <message>
      <source>{distance:.1f} m</source>
      <translation>{distance:.1f} m</translation>
    </message>
    <message>
      <source>{distance:.1f} m: ground at {level:.2f} m NAP</source>
      <translation>{distance:.1f} m: maaiveld op {level:.2f} m NAP</translation>
    </message>
    <message>
      <source>{distance:.1f} m: ground at {level:.2f} m NAP, cover {cover:.2f} m</source>
      <translation>{distance:.1f} m: maaiveld op {level:.2f} m NAP, dekking {cover:.2f} m</translation>
    </message>
    <message>
      <source>{end}: {distance:.1f} m along the pipe from the dike line</source>
      <translation>{end}: {distance:.1f} m van de dijklijn, langs de leiding</translation>
    </message>
    <message>
      <source>{file} cannot be read: {reason}.</source>
      <translation>Kan {file} niet lezen: {reason}.</translation>
    </message>
    <message>
      <source>{file} cannot be written ({reason}). Free some space or save elsewhere.</source>
      <translation>Kan {file} niet schrijven ({reason}). Maak ruimte vrij of sla het elders op.</translation>
    </message>
    <message>
      <source>{file} cannot be written: {reason}. Close it in other programs, free some space or save elsewhere.</source>
      <translation>Kan {file} niet schrijven: {reason}. Sluit het bestand in andere programma's, maak ruimte vrij of sla het elders op.</translation>
    </message>
    <message>
      <source>{file} exists already.</source>
      <translation>{file} bestaat al.</translation>
    </message>
    <message>
      <source>{file} has study format {version}, and this version of DikeCross reads up to {known}. Update DikeCross to open it.</source>
      <translation>{file} heeft studieformaat {version}, en deze versie van DikeCross leest tot en met {known}. Werk DikeCross bij om het te openen.</translation>
    </message>
    <message>
      <source>{file} holds a study or other data, which an export would wipe out. Choose another name.</source>
      <translation>{file} bevat een studie of andere gegevens, die bij exporteren verloren zouden gaan. Kies een andere naam.</translation>
    </message>
    <message>
      <source>{file} holds no answer that can be used.</source>
      <translation>{file} bevat geen bruikbaar antwoord.</translation>
    </message>
    <message>
      <source>{file} holds the layer {layer}. Choose another name.</source>
      <translation>{file} bevat de laag {layer}. Kies een andere naam.</translation>
    </message>
    <message>
      <source>{file} is a study already, so it was opened and not replaced.</source>
      <translation>{file} is al een studie en is daarom geopend, niet vervangen.</translation>
    </message>
    <message>
      <source>{file} is not a DikeCross study. Choose another file.</source>
      <translation>{file} is geen DikeCross-studie. Kies een ander bestand.</translation>
    </message>
    <message>
      <source>{file} is open in QGIS or another program. Close it, or choose another name.</source>
      <translation>{file} is geopend in QGIS of een ander programma. Sluit het, of kies een andere naam.</translation>
    </message>
    <message>
      <source>{file} must end in one of these: {suffixes}.</source>
      <translation>{file} moet eindigen op een van deze extensies: {suffixes}.</translation>
    </message>
    <message>
      <source>{file}, row {number}: {reason}</source>
      <translation>{file}, rij {number}: {reason}</translation>
    </message>
    <message>
      <source>{file}: {reason}</source>
      <translation>{file}: {reason}</translation>
    </message>
    <message>
      <source>{first} or {second}</source>
      <translation>{first} of {second}</translation>
    </message>
    <message>
      <source>{first} {second}</source>
      <translation>{first} {second}</translation>
    </message>
    <message>
      <source>{graph}, from a model of the wheel loads (derived).</source>
      <translation>{graph}, uit een model van de wiellasten (afgeleid).</translation>
    </message>
    <message>
      <source>{heading} (continued)</source>
      <translation>{heading} (vervolg)</translation>
    </message>
    <message>
      <source>{highest}, over all load cases</source>
      <translation>{highest}, over alle belastinggevallen</translation>
    </message>
    <message>
      <source>{hole} must be wider than the {core:g} mm that passes through it.</source>
      <translation>{hole}: de diameter moet groter zijn dan de {core:g} mm die erdoorheen gaat.</translation>
    </message>
    <message>
      <source>{label} (doubtful)</source>
      <translation>{label} (onzeker)</translation>
    </message>
    <message>
      <source>{label} (field {field}): {reason}</source>
      <translation>{label} (veld {field}): {reason}</translation>
    </message>
    <message>
      <source>{label} (row {row})</source>
      <translation>{label} (rij {row})</translation>
    </message>
    <message>
      <source>{label} ({places})</source>
      <translation>{label} ({places})</translation>
    </message>
    <message>
      <source>{label} ({share:.0f}%)</source>
      <translation>{label} ({share:.0f}%)</translation>
    </message>
    <message>
      <source>{label} [{unit}]</source>
      <translation>{label} [{unit}]</translation>
    </message>
    <message>
      <source>{label} cannot be used. {reason}</source>
      <translation>{label} is niet bruikbaar. {reason}</translation>
    </message>
    <message>
      <source>{label} from {field}</source>
      <translation>{label} uit {field}</translation>
    </message>
    <message>
      <source>{label} is not known: it may be anything from {low:.3g}{unit}.</source>
      <translation>{label} is onbekend: elke waarde vanaf {low:.3g}{unit} is mogelijk.</translation>
    </message>
    <message>
      <source>{label} is not known: {low:.3g} to {high:.3g}{unit} was tried.</source>
      <translation>{label} is onbekend: gerekend is met {low:.3g} tot {high:.3g}{unit}.</translation>
    </message>
    <message>
      <source>{label} is not used, as the greatest cover is typed.</source>
      <translation>{label} wordt niet gebruikt, omdat de maximale dekking is opgegeven.</translation>
    </message>
    <message>
      <source>{label} of connected pipe {names}</source>
      <translation>{label} van aangesloten leiding {names}</translation>
    </message>
    <message>
      <source>{label} was filled in afresh: it was saved as {old}, and is now {new}.</source>
      <translation>{label} is opnieuw ingevuld: opgeslagen als {old}, nu {new}.</translation>
    </message>
    <message>
      <source>{label}, at least</source>
      <translation>{label}, ten minste</translation>
    </message>
    <message>
      <source>{label}, at most</source>
      <translation>{label}, ten hoogste</translation>
    </message>
    <message>
      <source>{label}, from the numerical beam</source>
      <translation>{label}, uit het numerieke liggermodel</translation>
    </message>
    <message>
      <source>{label}, scaled to the published case</source>
      <translation>{label}, geschaald op het gepubliceerde geval</translation>
    </message>
    <message>
      <source>{label}, {part}</source>
      <translation>{label}, {part}</translation>
    </message>
    <message>
      <source>{label}: ask {who}.</source>
      <translation>{label}: vraag het aan {who}.</translation>
    </message>
    <message>
      <source>{label}: assumed {now}. {result}</source>
      <translation>{label}: aanname {now}. {result}</translation>
    </message>
    <message>
      <source>{label}: each was tried of {choices}.</source>
      <translation>{label}: elke mogelijkheid is doorgerekend ({choices}).</translation>
    </message>
    <message>
      <source>{label}: field {field}</source>
      <translation>{label}: veld {field}</translation>
    </message>
    <message>
      <source>{label}: not known. {result}</source>
      <translation>{label}: onbekend. {result}</translation>
    </message>
    <message>
      <source>{label}: the fields give both {first} and {second}. Correct one of them.</source>
      <translation>{label}: de velden geven zowel {first} als {second}. Corrigeer een van beide.</translation>
    </message>
    <message>
      <source>{label}: the fields give both {first} and {second}. The higher counts.</source>
      <translation>{label}: de velden geven zowel {first} als {second}. De hoogste telt.</translation>
    </message>
    <message>
      <source>{label}: {cover:.3g} m.</source>
      <translation>{label}: {cover:.3g} m.</translation>
    </message>
    <message>
      <source>{label}: {scope}</source>
      <translation>{label}: {scope}</translation>
    </message>
    <message>
      <source>{label}: {value:.4g}{unit}.</source>
      <translation>{label}: {value:.4g}{unit}.</translation>
    </message>
    <message>
      <source>{label}: {value}</source>
      <translation>{label}: {value}</translation>
    </message>
    <message>
      <source>{label}: {value}.</source>
      <translation>{label}: {value}.</translation>
    </message>
    <message>
      <source>{layer} comes from a service, and has a join or unsaved edits. Export it to a GeoPackage first.</source>
      <translation>{layer} komt van een service en heeft een koppeling of niet-opgeslagen wijzigingen. Exporteer de laag eerst naar een GeoPackage.</translation>
    </message>
    <message>
      <source>{layer} has no field 'layers'. Make it with the soil import.</source>
      <translation>{layer} heeft geen veld 'layers'. Maak de laag door sonderingen en grondboringen te importeren.</translation>
    </message>
    <message>
      <source>{layer} has no field '{field}'. Choose another.</source>
      <translation>{layer} heeft geen veld '{field}'. Kies een ander veld.</translation>
    </message>
    <message>
      <source>{layer} has {kind}. Choose a layer with the pipes as lines.</source>
      <translation>{layer} bevat {kind}. Kies een laag met de leidingen als lijnen.</translation>
    </message>
    <message>
      <source>{layer} is chosen as both the pipes and the dike lines. Choose two layers.</source>
      <translation>{layer} is gekozen voor zowel de leidingen als de dijklijnen. Kies twee verschillende lagen.</translation>
    </message>
    <message>
      <source>{length:.2f} m</source>
      <translation>{length:.2f} m</translation>
    </message>
    <message>
      <source>{length:.2f} m long, along the dike</source>
      <translation>{length:.2f} m lang, langs de dijk</translation>
    </message>
    <message>
      <source>{limit:.2f} m from the dike line</source>
      <translation>{limit:.2f} m vanaf de dijklijn</translation>
    </message>
    <message>
      <source>{low} to {high}</source>
      <translation>{low} tot {high}</translation>
    </message>
    <message>
      <source>{low} to {high} {unit}</source>
      <translation>{low} tot {high} {unit}</translation>
    </message>
    <message>
      <source>{mark} not found</source>
      <translation>{mark} niet gevonden</translation>
    </message>
    <message>
      <source>{mark}: drag to move</source>
      <translation>{mark}: sleep om te verplaatsen</translation>
    </message>
    <message>
      <source>{mark}: {distance:.1f} m from the dike line</source>
      <translation>{mark}: {distance:.1f} m vanaf de dijklijn</translation>
    </message>
    <message>
      <source>{mark}?</source>
      <translation>{mark}?</translation>
    </message>
    <message>
      <source>{measure} The dike's manager may waive it, as the bore has 10 m of cover.</source>
      <translation>{measure} De keringbeheerder kan daarvan afzien, omdat de boring 10 m dekking heeft.</translation>
    </message>
    <message>
      <source>{name} (and {count} alike)</source>
      <translation>{name} (en {count} gelijke)</translation>
    </message>
    <message>
      <source>{name} (disused)</source>
      <translation>{name} (buiten gebruik)</translation>
    </message>
    <message>
      <source>{name} (not saved)</source>
      <translation>{name} (niet opgeslagen)</translation>
    </message>
    <message>
      <source>{name} ({pipe}) was: {old}. It is now: {new}.</source>
      <translation>{name} ({pipe}) was: {old}. Nu: {new}.</translation>
    </message>
    <message>
      <source>{name} has no section: give terrain, or the dike's height.</source>
      <translation>{name} heeft geen profiel: geef een hoogtemodel of de dijkhoogte op.</translation>
    </message>
    <message>
      <source>{name} rev {revision}</source>
      <translation>{name} rev {revision}</translation>
    </message>
    <message>
      <source>{name}: {reason}</source>
      <translation>{name}: {reason}</translation>
    </message>
    <message>
      <source>{parts}</source>
      <translation>{parts}</translation>
    </message>
    <message>
      <source>{percent}%</source>
      <translation>{percent}%</translation>
    </message>
    <message>
      <source>{pipes} and {count} more</source>
      <translation>{pipes} en nog {count}</translation>
    </message>
    <message>
      <source>{pipe} across {dike}</source>
      <translation>{pipe} kruist {dike}</translation>
    </message>
    <message>
      <source>{reason}</source>
      <translation>{reason}</translation>
    </message>
    <message>
      <source>{reason} A verdict needs the missing data.</source>
      <translation>{reason} Voor een oordeel zijn de ontbrekende gegevens nodig.</translation>
    </message>
    <message>
      <source>{reason} Features: {ids}.</source>
      <translation>{reason} Objecten: {ids}.</translation>
    </message>
    <message>
      <source>{reason} Load case: {case}.</source>
      <translation>{reason} Belastinggeval: {case}.</translation>
    </message>
    <message>
      <source>{road} at {distance} m.</source>
      <translation>{road} op {distance} m.</translation>
    </message>
    <message>
      <source>{service}: left out, as it has no address.</source>
      <translation>{service}: overgeslagen, want er is geen adres.</translation>
    </message>
    <message>
      <source>{service}: {count} features have no line, and are left out: {ids}.</source>
      <translation>{service}: {count} objecten hebben geen lijn en zijn weggelaten: {ids}.</translation>
    </message>
    <message>
      <source>{side} side: the dike is lower, narrower or hidden at the crossing, or something stands on it, so the toe and the height are those of the dike beside it.</source>
      <translation>{side}: de dijk is bij de kruising lager, smaller of niet zichtbaar, of er staat iets op. De teen en de hoogte zijn daarom die van de dijk ernaast.</translation>
    </message>
    <message>
      <source>{side} side: the toe and the height are those {apart:.0f} m along the dike, the widest place that the pipe or its crater passes.</source>
      <translation>{side}: de teen en de hoogte zijn die van {apart:.0f} m verderop langs de dijk, de breedste plek die de leiding of de krater passeert.</translation>
    </message>
    <message>
      <source>{side} side: {doubt}</source>
      <translation>{side}: {doubt}</translation>
    </message>
    <message>
      <source>{side} {limit:.1f} m</source>
      <translation>{side} {limit:.1f} m</translation>
    </message>
    <message>
      <source>{side} {limit:.2f} m</source>
      <translation>{side} {limit:.2f} m</translation>
    </message>
    <message>
      <source>{side}: at most {limit:.2f} m</source>
      <translation>{side}: ten hoogste {limit:.2f} m</translation>
    </message>
    <message>
      <source>{side}: zone to {limit:.2f} m from the dike line</source>
      <translation>{side}: zone tot {limit:.2f} m vanaf de dijklijn</translation>
    </message>
    <message>
      <source>{side}: zone {limit:.1f} m</source>
      <translation>{side}: zone {limit:.1f} m</translation>
    </message>
    <message>
      <source>{side}: zone {low:.1f} to {high:.1f} m</source>
      <translation>{side}: zone {low:.1f} tot {high:.1f} m</translation>
    </message>
    <message>
      <source>{side}: zone ≥ {limit:.1f} m</source>
      <translation>{side}: zone ≥ {limit:.1f} m</translation>
    </message>
    <message>
      <source>{size} mm is an inner or nominal size: the bore is at least that, and the outer diameter is taken as {outer} mm.</source>
      <translation>{size} mm is een inwendige of nominale maat: de inwendige diameter is minstens zo groot, en als uitwendige diameter is {outer} mm aangehouden.</translation>
    </message>
    <message>
      <source>{source}, fetched on {date} from {address}. Licence: {licence}.</source>
      <translation>{source}, opgehaald op {date} van {address}. Licentie: {licence}.</translation>
    </message>
    <message>
      <source>{stage}, allowed</source>
      <translation>{stage}, toelaatbaar</translation>
    </message>
    <message>
      <source>{stage}, bar</source>
      <translation>{stage}, bar</translation>
    </message>
    <message>
      <source>{stage}, needed</source>
      <translation>{stage}, benodigd</translation>
    </message>
    <message>
      <source>{study} results</source>
      <translation>{study} resultaten</translation>
    </message>
    <message>
      <source>{unity:.2f}</source>
      <translation>{unity:.2f}</translation>
    </message>
    <message>
      <source>{value:.4g}{unit}</source>
      <translation>{value:.4g}{unit}</translation>
    </message>
    <message>
      <source>{value}</source>
      <translation>{value}</translation>
    </message>
    <message>
      <source>{value} is not a number.</source>
      <translation>{value} is geen getal.</translation>
    </message>
    <message>
      <source>{value} or less</source>
      <translation>{value} of minder</translation>
    </message>
    <message>
      <source>{value} or more</source>
      <translation>{value} of meer</translation>
    </message>
    <message>
      <source>{value}, where at least {limit} is required.</source>
      <translation>{value}, waar minstens {limit} vereist is.</translation>
    </message>
    <message>
      <source>{value}, where at most {limit} is allowed.</source>
      <translation>{value}, waar hoogstens {limit} toelaatbaar is.</translation>
    </message>
    <message>
      <source>{verdict}: {count}.</source>
      <translation>{verdict}: {count}.</translation>
    </message>
    <message>
      <source>{wall:.1f} mm</source>
      <translation>{wall:.1f} mm</translation>
    </message>
    <message>
      <source>{width:.2f} m from the toe</source>
      <translation>{width:.2f} m vanaf de teen</translation>
    </message>
    <message>
      <source>Ø{outer} mm</source>
      <translation>Ø{outer} mm</translation>
    </message>
    <message>
      <source>Ø{outer} × {wall:.4g} mm</source>
      <translation>Ø{outer} × {wall:.4g} mm</translation>
    </message>
  </context>
</TS>
