<?xml version="1.0" encoding="UTF-8"?>
<!-- A weather report. With tones="gtobi", the two-level rules choose its accents and boundary tones. -->
<concept xml:lang="de" domain="weather" tones="gtobi">
  <sentence mode="declarative">
    <NP break="minor"><w pos="DET">Die</w> <w pos="NOUN">Wettervorhersage</w></NP>
    <PP><w pos="ADP">für</w> <NP><w pos="PROPN">Österreich</w></NP></PP>.
  </sentence>

  <segment relation="topic-shift">
    <!-- Two unaccented syllables follow "Nach-", so there is time for L-H%. -->
    <sentence mode="declarative">
      <span topic="yes" break="major">Am Nachmittag</span>
      gibt es <span new="yes">
        <lemma pos="ADJ" feats="Case=Acc|Number=Plur">kräftig</lemma>
        <lemma pos="NOUN" feats="Case=Acc|Number=Plur">Gewitter</lemma></span>.
    </sentence>
    <!-- None follows "Nacht", so the boundary is H-L%. -->
    <sentence relation="elaboration" mode="declarative">
      <span topic="yes" break="major">In der Nacht</span>
      <lemma pos="VERB" feats="Person=3|Number=Plur">ziehen</lemma>
      <span given="yes">die Gewitter</span> nach Osten.
    </sentence>
  </segment>

  <sentence relation="continuation" mode="declarative">
    <span break="minor">In
      <lemma pos="DET" feats="Case=Dat|Number=Plur">der</lemma>
      <lemma pos="NOUN" feats="Case=Dat|Number=Plur">Tal</lemma></span>
    bleibt es <span break="minor">neblig</span>,
    <span break="minor">auf den Bergen</span> weht <w pos="ADJ" emph="yes">stürmischer</w> Westwind.
  </sentence>
  <sentence relation="continuation" mode="declarative">
    <span break="minor">Die Temperaturen</span> steigen auf <span focus="yes">23</span> Grad.
  </sentence>
  <sentence relation="topic-shift" mode="yes-no">Bleibt die Wetterlage so?</sentence>
</concept>
