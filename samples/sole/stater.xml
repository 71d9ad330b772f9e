<?xml version="1.0" encoding="UTF-8"?>
<!-- The example of Xydas, Spiliotopoulos and Kouroupetroglou, annotated after their Figure 2:
     "This exhibit is a stater that was made during the Hellenistic period." -->
<utterance>
  <relation name="Word" structure-type="list">
    <wordlist>
      <w id="w1">Αυτό</w>
      <w id="w2">το</w>
      <w id="w3">έκθεμα</w>
      <w id="w4">είναι</w>
      <w id="w5">ένας</w>
      <w id="w6">στατήρας</w>
      <w id="w7">που</w>
      <w id="w8">δημιουργήθηκε</w>
      <w id="w9">κατά</w>
      <w id="w10">τη</w>
      <w id="w11">διάρκεια</w>
      <w id="w12">της</w>
      <w id="w13">ελληνιστικής</w>
      <w id="w14" punct=".">περιόδου</w>
    </wordlist>
  </relation>
  <relation name="Syntax" structure-type="tree">
    <elem phrase-type="S">
      <elem phrase-type="NP" newness="old" mentioned-count="1">
        <elem lex-cat="DT" href="words.xml#id(w1)"/>
        <elem lex-cat="DT" href="words.xml#id(w2)"/>
        <elem lex-cat="N" href="words.xml#id(w3)"/>
      </elem>
      <elem lex-cat="V" href="words.xml#id(w4)"/>
      <elem phrase-type="NP" newness="new" arg2="true">
        <elem lex-cat="DT" href="words.xml#id(w5)"/>
        <elem lex-cat="N" href="words.xml#id(w6)"/>
        <elem phrase-type="S">
          <elem lex-cat="PRP" href="words.xml#id(w7)"/>
          <elem lex-cat="V" href="words.xml#id(w8)"/>
          <elem phrase-type="PP">
            <elem lex-cat="IN" href="words.xml#id(w9)..id(w11)"/>
            <elem phrase-type="NP" newness="new" arg2="true" proper-group="true" genitive-deixis="true">
              <elem lex-cat="DT" href="words.xml#id(w12)"/>
              <elem lex-cat="N" href="words.xml#id(w13)..id(w14)"/>
            </elem>
          </elem>
        </elem>
      </elem>
    </elem>
  </relation>
</utterance>
