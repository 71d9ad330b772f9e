<?xml version="1.0" encoding="UTF-8"?>
<!-- A dialogue turn in English. Its sentences have a full tree, part of one, and none. -->
<concept xml:lang="en" domain="cinema">
  <segment>
    <sentence mode="declarative">
      <S>
        <NP role="subject" deixis="yes"><w pos="DET">This</w> <w pos="NOUN">cinema</w></NP>
        <VP>
          <w pos="VERB">shows</w>
          <NP role="direct-object" new="yes">
            <w pos="NUM">two</w>
            <NP>
              <w pos="NOUN">comedies</w>
              <PP role="adjunct"><w pos="ADP">from</w> <NP><w pos="PROPN">Italy</w></NP></PP>
            </NP>
          </NP>
        </VP>
      </S>.
    </sentence>
    <sentence relation="elaboration">
      The <span contrast="late">early</span> film starts at 6:30,
      and the <span id="late">late</span> film after midnight.
    </sentence>
  </segment>
  <sentence relation="continuation" mode="yes-no">
    Would you like to see <NP role="direct-object">other films</NP>?
  </sentence>
  <sentence relation="topic-shift" mode="imperative">Please choose a seat now.</sentence>
</concept>
