<?xml version="1.0" encoding="UTF-8"?>
<!-- Example (7) of Schweitzer, Braunschweiler and Morais: "The document was sent to Nils Nager." -->
<concept xml:lang="de">
  <sentence mode="declarative">
    <S>
      <NP role="subject"><w pos="DET">Das</w> <w pos="NOUN">Dokument</w></NP>
      <VP>
        <w id="verb" pos="AUX">wurde</w>
        <VP>
          <VP>
            <PP role="prepositional-object">
              <w pos="ADP">an</w>
              <NP domain="person"><w pos="PROPN">Nils</w> <w pos="PROPN">Nager</w></NP>
            </PP>
            <w pos="VERB">verschickt</w>
          </VP>
          <trace of="verb"/>
        </VP>
      </VP>
    </S>.
  </sentence>
</concept>
