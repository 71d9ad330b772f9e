<?xml version="1.0" encoding="UTF-8"?>
<!-- English, with a range and a sentence of canned text that the tagger and the parser take. -->
<utterance>
  <relation name="Word" structure-type="list">
    <wordlist>
      <w id="w1">This</w>
      <w id="w2">vase</w>
      <w id="w3">shows</w>
      <w id="w4">the</w>
      <w id="w5">goddess</w>
      <w id="w6" punct=".">Athena</w>
      <CANNED-TEXT>It was found in 1876, under the floor of a farmhouse.</CANNED-TEXT>
    </wordlist>
  </relation>
  <relation name="Syntax" structure-type="tree">
    <elem phrase-type="S">
      <elem phrase-type="NP" newness="old" mentioned-count="2">
        <elem lex-cat="DT" href="#id(w1)"/>
        <elem lex-cat="N" href="#id(w2)"/>
      </elem>
      <elem lex-cat="V" href="#id(w3)"/>
      <elem phrase-type="NP" newness="new" arg2="true" proper-group="true" accusative-deixis="true">
        <elem lex-cat="DT" href="#id(w4)"/>
        <elem lex-cat="N" href="#id(w5)..id(w6)"/>
      </elem>
    </elem>
  </relation>
</utterance>
