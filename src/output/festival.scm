;; Speaks Caesura's analyses in Festival's ToBI mode. Run it with festival -b.
;; The sound goes to the file caesura_file, which an earlier argument may set.
;;   utterance  (silence word ...)
;;   word       (name break tone silence pitch-factor syllable ...)
;;   syllable   (stress accent (phone duration) ...)
;; Silences and durations are in ms.
(defvar caesura_file "caesura.wav")
(voice_kal_diphone)
(require 'tobi_rules)
(setup_tobi_f0_method)
(set! caesura_wave nil)
(set! caesura_last_time 0)

;; Where tones are crowded, the ToBI rules give targets out of order, which would stop Festival.
(define (caesura_targets utt syllable)
  (mapcar
   (lambda (target)
     (let ((earliest (+ caesura_last_time 0.002)))
       (set! caesura_last_time (if (> (car target) earliest) (car target) earliest))
       (list caesura_last_time (cadr target))))
   (tobi_f0_targets utt syllable)))
(set! int_general_params (list (list 'targ_func caesura_targets)))

(define (caesura_segment utt name ms)
  (let ((before (utt.relation.last utt 'Segment))
        (segment (utt.relation.append utt 'Segment (list name))))
    (item.set_feat segment "end" (+ (if before (item.feat before "end") 0) (/ ms 1000)))
    segment))

;; An accent given as a feature of the word would be lost unless its first syllable is stressed.
(define (caesura_event utt syllable label)
  (if label
      (item.append_daughter
       (or (item.relation syllable 'Intonation) (utt.relation.append utt 'Intonation syllable))
       (utt.relation.append utt 'IntEvent (list label)))))

(define (caesura_syllable utt word data)
  (let ((syllable (utt.relation.append utt 'Syllable (list "syl" (list (list 'stress (car data)))))))
    (item.relation.append_daughter word 'SylStructure syllable)
    (mapcar
     (lambda (phone)
       (item.relation.append_daughter syllable 'SylStructure (caesura_segment utt (car phone) (cadr phone))))
     (cddr data))
    (caesura_event utt syllable (cadr data))))

(define (caesura_word utt data)
  (let ((before (utt.relation.last utt 'Word))
        (word (utt.relation.append utt 'Word (list (car data))))
        (break (cond ((> (nth 1 data) 3) "BB") ((> (nth 1 data) 2) "B") (t "NB"))))
    (if (not (and before (string-equal (item.feat before "pbreak") "NB")))
        (utt.relation.append utt 'Phrase '("B")))
    (item.append_daughter (utt.relation.last utt 'Phrase) word)
    (item.set_name (utt.relation.last utt 'Phrase) break)
    (item.set_feat word "pbreak" break)
    (item.set_feat word "pitch" (nth 4 data))
    (utt.relation.append utt 'SylStructure word)
    (mapcar (lambda (syllable) (caesura_syllable utt word syllable)) (nth_cdr 5 data))
    (caesura_event utt (utt.relation.last utt 'Syllable) (nth 2 data))
    (if (> (nth 3 data) 0) (caesura_segment utt 'pau (nth 3 data)))))

(define (caesura_scale_pitch target)
  (let ((factor (item.feat target "R:Target.parent.R:SylStructure.parent.parent.pitch")))
    (if (> factor 0) (item.set_feat target "f0" (* factor (item.feat target "f0"))))))

;; Even silence needs two segments and a pitch.
(define (caesura_only_silence utt)
  (let ((segment (caesura_segment utt 'pau 10)))
    (item.append_daughter (utt.relation.append utt 'Target segment)
                          (list "0" (list '(f0 100) (list 'pos (item.feat segment "end")))))))

;; Festival's own steps of phrasing, pronunciation and duration are left out, since the data has all that.
(define (caesura_say data)
  (let ((utt (Utterance Words ())))
    (mapcar (lambda (name) (utt.relation.create utt name))
            '(Word Phrase Syllable SylStructure Segment Intonation IntEvent Target))
    (caesura_segment utt 'pau (car data))
    (mapcar (lambda (word) (caesura_word utt word)) (cdr data))
    (set! caesura_last_time 0)
    (if (cdr data) (Int_Targets utt) (caesura_only_silence utt))
    (mapcar caesura_scale_pitch (utt.relation.leafs utt 'Target))
    (Wave_Synth utt)
    (if caesura_wave
        (wave.append caesura_wave (utt.wave utt))
        (set! caesura_wave (wave.copy (utt.wave utt))))))

(define (caesura_save file)
  (wave.save caesura_wave file 'riff))
