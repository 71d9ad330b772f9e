<?xml version="1.0" encoding="UTF-8"?>
<!-- A toy corpus for `caesura train cart`. Its GR-ToBI marks are model-labelled, and come from no recording. -->
<sole>
  <utterance>
    <w bi="1" accent="L+H*">Αυτό</w>
    <w bi="0">το</w>
    <w bi="2" accent="H*+L" endtone="H-">έκθεμα</w>
    <w bi="1" accent="L*+H">είναι</w>
    <w bi="0">ένας</w>
    <w punct="." bi="3" accent="H*+L" endtone="L-L%">αμφορέας</w>
  </utterance>
  <utterance>
    <w bi="1" accent="L+H*">Αυτό</w>
    <w bi="0">το</w>
    <w bi="2" accent="H*+L" endtone="H-">αγγείο</w>
    <w bi="1" accent="L*+H">προέρχεται</w>
    <w bi="0">από</w>
    <w bi="0">την</w>
    <w punct="." bi="3" accent="H*+L" endtone="L-L%">Κόρινθο</w>
  </utterance>
  <utterance>
    <w bi="0">Το</w>
    <w bi="2" accent="H*+L" endtone="H-">νόμισμα</w>
    <w bi="1" accent="L*+H">είναι</w>
    <w bi="0">από</w>
    <w punct="." bi="3" accent="H*+L" endtone="L-L%">ασήμι</w>
  </utterance>
  <utterance>
    <w bi="0">Στη</w>
    <w bi="1" accent="L*+H">μία</w>
    <w bi="2" accent="H*+L" endtone="H-">όψη</w>
    <w bi="1" accent="L*+H">απεικονίζεται</w>
    <w bi="0">ένας</w>
    <w punct="." bi="3" accent="H*+L" endtone="L-L%">αετός</w>
  </utterance>
  <utterance>
    <w bi="1" accent="L+H*">Αυτό</w>
    <w bi="0">το</w>
    <w bi="2" accent="H*+L" endtone="H-">άγαλμα</w>
    <w bi="1" accent="L*+H">βρέθηκε</w>
    <w bi="0">στη</w>
    <w punct="." bi="3" accent="H*+L" endtone="L-L%">Νάξο</w>
  </utterance>
  <utterance>
    <w bi="1" accent="L*+H">Θέλετε</w>
    <w bi="0">να</w>
    <w bi="1" accent="L*">δείτε</w>
    <w bi="0">το</w>
    <w bi="1" accent="L*">επόμενο</w>
    <w punct=";" bi="3" accent="L*" endtone="H-H%">έκθεμα</w>
  </utterance>
  <utterance>
    <w bi="1" accent="L*+H">Σήμερα</w>
    <w bi="1" accent="L*+H">βρίσκεται</w>
    <w bi="0">στο</w>
    <w bi="2" accent="H*+L" endtone="H-">μουσείο</w>
    <w bi="0">της</w>
    <w punct="." bi="3" accent="H*+L" endtone="L-L%">Ολυμπίας</w>
  </utterance>
  <utterance>
    <w bi="0">Ο</w>
    <w bi="2" accent="H*+L" endtone="H-">ζωγράφος</w>
    <w bi="1" accent="L*+H">διακόσμησε</w>
    <w bi="0">το</w>
    <w bi="2" accent="H*+L" endtone="H-">αγγείο</w>
    <w bi="0">με</w>
    <w bi="1" accent="L*+!H">μαύρες</w>
    <w punct="." bi="3" accent="!H*+L" endtone="L-L%">μορφές</w>
  </utterance>
  <utterance>
    <w bi="1" accent="L+H*">Αυτή</w>
    <w bi="0">η</w>
    <w bi="2" accent="H*+L" endtone="H-">λήκυθος</w>
    <w bi="1" accent="L*+H">περιείχε</w>
    <w bi="1" accent="L*+!H">αρωματικό</w>
    <w punct="." bi="3" accent="H*+L" endtone="L-L%">λάδι</w>
  </utterance>
  <utterance>
    <w bi="1" accent="L*+H">Γνωρίζετε</w>
    <w bi="0">την</w>
    <w bi="1" accent="L*">ιστορία</w>
    <w bi="0">της</w>
    <w punct=";" bi="3" accent="L*" endtone="H-H%">πόλης</w>
  </utterance>
  <utterance>
    <w bi="0">Το</w>
    <w bi="2" accent="H*+L" endtone="H-">κράνος</w>
    <w bi="1" accent="L*+H">κατασκευάστηκε</w>
    <w bi="0">από</w>
    <w punct="." bi="3" accent="H*+L" endtone="L-L%">χαλκό</w>
  </utterance>
  <utterance>
    <w bi="0">Η</w>
    <w bi="2" accent="H*+L" endtone="!H-">επιγραφή</w>
    <w bi="1" accent="L*+H">αναφέρει</w>
    <w bi="0">το</w>
    <w bi="2" accent="H*" endtone="H-">όνομα</w>
    <w bi="0">του</w>
    <w punct="." bi="3" accent="H*+L" endtone="L-L%">γλύπτη</w>
  </utterance>
  <utterance>
    <w bi="1" accent="L+H*">Αυτός</w>
    <w bi="0">ο</w>
    <w bi="2" accent="H*+L" endtone="H-">καθρέφτης</w>
    <w bi="1" accent="L*+H">χρονολογείται</w>
    <w bi="0">στην</w>
    <w bi="1" accent="L*+H">κλασική</w>
    <w punct="." bi="3" accent="H*+L" endtone="L-L%">περίοδο</w>
  </utterance>
  <utterance>
    <w bi="0">Η</w>
    <w bi="2" accent="H*+L" endtone="H-">παράσταση</w>
    <w bi="1" accent="L*+H">δείχνει</w>
    <w bi="0">έναν</w>
    <w punct="." bi="3" accent="H*+L" endtone="L-L%">αθλητή</w>
  </utterance>
  <utterance>
    <w bi="1" accent="L+H*">Αυτό</w>
    <w bi="0">το</w>
    <w bi="2" accent="H*+L" endtone="H-">ειδώλιο</w>
    <w bi="1" accent="L*+H">είναι</w>
    <w bi="0">από</w>
    <w punct="." bi="3" accent="H*+L" endtone="L-L%">μάρμαρο</w>
  </utterance>
</sole>
