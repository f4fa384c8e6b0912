<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="nl" sourcelanguage="en">
  <context>
    <name>DikeCross</name>
    <message>
      <source>'{text}' can be read in two ways. Write {thousands} or {decimal}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>'{text}' does not say which cast iron; it is read as grey iron, the weaker one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>'{text}' does not say which grade of PE the pipe has.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>'{text}' in field {field} is a width and height. Only round pipes are calculated.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>'{text}' in field {field} is neither yes nor no.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>'{text}' in field {field} is not an installation method. Use one of: {methods}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>'{text}' in field {field} is not recognised, so it stays unknown.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>'{text}' in field {field} names more than one material.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>'{text}' is a nominal size; it is used as the outer diameter.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>'{text}' is negative.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>'{text}' is not a number.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>'{text}' lies outside {range}. Check the value and its unit.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>'{unit}' is not a unit that this value can have.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>'{value}' is not known. Did you mean '{near}'? The choices are: {options}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>'{value}' is not known. The choices are: {options}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A case is a JSON object with keys such as 'pipe' and 'medium'.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A wall of {wall} mm does not fit SDR {sdr} at a diameter of {diameter} mm. Correct one of them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A wall of {wall} mm leaves no bore in a pipe of {diameter} mm. Check both and their units.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Calculation</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cover</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Design pressure</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Fails</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Fails on this check: {check}, with a unity check of {unity}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Fails on this check: {check}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Field {field} has no unit; it is read in {unit}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Field {field} holds 0, which is taken to mean unknown.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Field {field} holds the code {code}, whose meaning differs from one system to the next, so it stays unknown. Replace the codes by names.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Field {field} is an inner diameter; twice the wall is added.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Field {field} is an inner or nominal size; it is used as the outer diameter.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Give a finite number, or leave the value out.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Installation method</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Invert level at the end (NAP)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Invert level at the start (NAP)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It must be a list of pairs of numbers, such as [[0, 1.5], [20, 1.2]].</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It must be a whole number, not {value}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It must be at least {bound}, not {value}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It must be at most {bound}, not {value}. Check the unit.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It must be more than {bound}, not {value}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It must be text, not {value}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It must be true or false, not {value}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It must give inputs one of these origins: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Level of the pipe's top (NAP)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Material</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Maximum flow</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Maximum head</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Medium</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Not assessed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Not assessed. Nothing could be checked.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Not assessed. {reason}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Nothing could be checked.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Outer diameter</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Passes</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Passes every check.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Passes every check; the closest is {check}, with a unity check of {unity}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Passes with measures</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Passes with measures. {measure}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Pipe name</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Restrained joints</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>SDR</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Strength</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The calculation gave no usable number. Check the inputs.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The format must be {known}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The mark in '{text}' may be a decimal mark or separate thousands. Add a 0 or leave it out.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The medium says that the pipe has no pressure, but its pressure is {pressure} bar. Correct one of them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The strength of material '{text}' cannot be calculated.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The terrain has no levels at the dike line.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The terrain's cells are too large to show a toe.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The text in field {field} is too long to be one value.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The text is damaged or cut off at byte {position}. Save the file again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The toe is clear in the terrain.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The unit of '{text}' is not clear. Choose the field's unit ({units}), or write it after the number.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>This JSON is too deeply nested or holds too long a number to be a case.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>This case has format {version}, and this version of DikeCross reads format {known}. Update DikeCross.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>This input is missing: {label}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>This input is not known.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>This input is not known. Did you mean '{near}'?</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>This is a group of inputs, not a single value.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>This is a heat pipe: check that the temperature change of the calculation fits it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>This is not valid JSON at line {line}, column {column} ({reason}). A number takes a decimal point, or quotes around a decimal comma.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>This key is given more than once. Keep one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>This row is empty. Fill it in or remove it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Wall thickness</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>assumed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>derived</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>from a layer</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>from the terrain</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>no</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>reproduced</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>typed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>yes</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} cannot be read: {reason}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} cannot be written: {reason}. Close it in other programs, free some space or choose another place.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{label} (field {field}): {reason}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{label} ({place})</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{label}: the fields give both {first} and {second}. Correct one of them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{label}: {value:.4g}{unit}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{label}: {value}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{low} to {high}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{low} to {high} {unit}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{reason}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{unity:.2f}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{value} is not a number.</source>
      <translation type="unfinished" />
    </message>
  </context>
</TS>
