<?xml version="1.0" encoding="UTF-8"?>
<!-- Example (4) of Schweitzer, Braunschweiler and Morais: "Here you see a selection from the current programme." -->
<concept xml:lang="de">
  <sentence mode="declarative">
    <S>
      <AdvP role="adjunct" deixis="yes"><w pos="ADV">Hier</w></AdvP>
      <VP>
        <w id="verb" pos="VERB">sehen</w>
        <VP>
          <NP role="subject"><w pos="PRON">Sie</w></NP>
          <VP>
            <NP role="direct-object">
              <w pos="DET">eine</w>
              <NP>
                <w pos="NOUN">Auswahl</w>
                <PP role="adjunct">
                  <w pos="ADP">aus</w>
                  <NP>
                    <w pos="DET">dem</w>
                    <NP>
                      <AP><w pos="ADJ">aktuellen</w></AP>
                      <w pos="NOUN">Programm</w>
                    </NP>
                  </NP>
                </PP>
              </NP>
            </NP>
            <trace of="verb"/>
          </VP>
        </VP>
      </VP>
    </S>.
  </sentence>
</concept>
