;; Counts line ends and searches for text, 16 bytes to an instruction. kernel.ts makes an instance for each block of a
;; file, and the block is read straight into its memory.
;;
;; Both functions go through the addresses from $from up to $to in strides of 64, forward or from the back. A stride
;; gives a mask with a bit for each address, the lowest for the first. The last stride may reach past the range, so the
;; caller leaves 64 bytes of room at both ends of the block, and the bits of those addresses are cleared.
(module
  (import "block" "memory" (memory 1))

  ;; Counts up to $wanted (at least 1) occurrences of a code unit. $pattern is a word filled with that unit, and $width
  ;; is its size, 1 or 2. If it finds all $wanted, it stores the address of the last one at address 0.
  (func (export "count")
    (param $from i32) (param $to i32) (param $isBack i32) (param $wanted i32) (param $pattern i32) (param $width i32)
    (result i32)
    (local $at i32) (local $step i32) (local $left i32) (local $found i32) (local $surplus i32)
    (local $units v128) (local $mask i64) (local $toLastByte i64) (local $firstBytes i64)

    (local.set $units (i32x4.splat (local.get $pattern)))
    (local.set $toLastByte (i64.extend_i32_u (i32.sub (local.get $width) (i32.const 1))))
    (local.set $firstBytes
      (select (i64.const -1) (i64.const 0x5555555555555555) (i32.eq (local.get $width) (i32.const 1))))
    (local.set $left (i32.sub (local.get $to) (local.get $from)))
    (local.set $step (select (i32.const -64) (i32.const 64) (local.get $isBack)))
    (local.set $at (select (i32.sub (local.get $to) (i32.const 64)) (local.get $from) (local.get $isBack)))

    (block $hasAll
      (loop $strides
        ;; $maskOf, inlined by hand because not every engine would inline it.
        (local.set $mask
          (i64.or
            (i64.extend_i32_u
              (i32.or
                (i8x16.bitmask (i8x16.eq (v128.load (local.get $at)) (local.get $units)))
                (i32.shl
                  (i8x16.bitmask (i8x16.eq (v128.load offset=16 (local.get $at)) (local.get $units)))
                  (i32.const 16))))
            (i64.shl
              (i64.extend_i32_u
                (i32.or
                  (i8x16.bitmask (i8x16.eq (v128.load offset=32 (local.get $at)) (local.get $units)))
                  (i32.shl
                    (i8x16.bitmask (i8x16.eq (v128.load offset=48 (local.get $at)) (local.get $units)))
                    (i32.const 16))))
              (i64.const 32))))
        ;; A unit matches if its first and its last byte do.
        (local.set $mask
          (i64.and
            (i64.and (local.get $mask) (local.get $firstBytes))
            (i64.shr_u (local.get $mask) (local.get $toLastByte))))
        (if (i32.lt_s (local.get $left) (i32.const 64))
          (then (local.set $mask (i64.and (local.get $mask) (call $inRange (local.get $left) (local.get $isBack))))))

        (local.set $found (i32.add (local.get $found) (i32.wrap_i64 (i64.popcnt (local.get $mask)))))
        (br_if $hasAll (i32.ge_s (local.get $found) (local.get $wanted)))
        (local.set $at (i32.add (local.get $at) (local.get $step)))
        (local.set $left (i32.sub (local.get $left) (i32.const 64)))
        (br_if $strides (i32.gt_s (local.get $left) (i32.const 0))))
      (return (local.get $found)))

    ;; The last stride may have more units than were wanted: its highest going forward, and its lowest from the back.
    (local.set $surplus (i32.sub (local.get $found) (local.get $wanted)))
    (block $isExact
      (loop $drop
        (br_if $isExact (i32.eqz (local.get $surplus)))
        (local.set $mask
          (i64.xor (local.get $mask) (i64.shl (i64.const 1) (call $outermost (local.get $mask) (local.get $isBack)))))
        (local.set $surplus (i32.sub (local.get $surplus) (i32.const 1)))
        (br $drop)))
    (i32.store
      (i32.const 0)
      (i32.add (local.get $at) (i32.wrap_i64 (call $outermost (local.get $mask) (local.get $isBack)))))
    (local.get $wanted))

  ;; Returns the first (or last) address at which a text may start, or 0. It tests the text's bytes at the offsets $a,
  ;; $b and $c, and the caller compares the rest. $a is tested only in strides where $b and $c match. After 64 such near
  ;; misses, it returns an address that matches only those two, so that the caller chooses a rarer pair.
  (func (export "find")
    (param $from i32) (param $to i32) (param $isBack i32)
    (param $a i32) (param $byteA i32) (param $b i32) (param $byteB i32) (param $c i32) (param $byteC i32)
    (result i32)
    (local $at i32) (local $step i32) (local $left i32) (local $atB i32) (local $atC i32) (local $nearMisses i32)
    (local $allB v128) (local $allC v128) (local $pairs i64) (local $triples i64)

    (local.set $left (i32.sub (local.get $to) (local.get $from)))
    (local.set $step (select (i32.const -64) (i32.const 64) (local.get $isBack)))
    (local.set $at (select (i32.sub (local.get $to) (i32.const 64)) (local.get $from) (local.get $isBack)))

    (loop $candidates
      (local.set $allB (i8x16.splat (local.get $byteB)))
      (local.set $allC (i8x16.splat (local.get $byteC)))
      (block $hasPair
        ;; Nearly all of the time is spent in this loop, so it makes no mask and no call.
        (loop $strides
          (local.set $atB (i32.add (local.get $at) (local.get $b)))
          (local.set $atC (i32.add (local.get $at) (local.get $c)))
          (br_if $hasPair
            (v128.any_true
              (v128.or
                (v128.or
                  (v128.and
                    (i8x16.eq (v128.load (local.get $atB)) (local.get $allB))
                    (i8x16.eq (v128.load (local.get $atC)) (local.get $allC)))
                  (v128.and
                    (i8x16.eq (v128.load offset=16 (local.get $atB)) (local.get $allB))
                    (i8x16.eq (v128.load offset=16 (local.get $atC)) (local.get $allC))))
                (v128.or
                  (v128.and
                    (i8x16.eq (v128.load offset=32 (local.get $atB)) (local.get $allB))
                    (i8x16.eq (v128.load offset=32 (local.get $atC)) (local.get $allC)))
                  (v128.and
                    (i8x16.eq (v128.load offset=48 (local.get $atB)) (local.get $allB))
                    (i8x16.eq (v128.load offset=48 (local.get $atC)) (local.get $allC)))))))
          (local.set $at (i32.add (local.get $at) (local.get $step)))
          (local.set $left (i32.sub (local.get $left) (i32.const 64)))
          (br_if $strides (i32.gt_s (local.get $left) (i32.const 0))))
        (return (i32.const 0)))

      (local.set $pairs
        (i64.and
          (call $maskOf (local.get $atB) (local.get $byteB))
          (call $maskOf (local.get $atC) (local.get $byteC))))
      (if (i32.lt_s (local.get $left) (i32.const 64))
        (then (local.set $pairs (i64.and (local.get $pairs) (call $inRange (local.get $left) (local.get $isBack))))))
      (local.set $triples
        (i64.and (local.get $pairs) (call $maskOf (i32.add (local.get $at) (local.get $a)) (local.get $byteA))))
      (local.set $nearMisses (i32.add (local.get $nearMisses) (i32.const 1)))
      (if (i32.eq (local.get $nearMisses) (i32.const 64)) (then (local.set $triples (local.get $pairs))))
      (if (i64.ne (local.get $triples) (i64.const 0))
        (then (return
          (i32.add
            (local.get $at)
            (i32.wrap_i64 (call $outermost (local.get $triples) (i32.eqz (local.get $isBack))))))))
      (local.set $at (i32.add (local.get $at) (local.get $step)))
      (local.set $left (i32.sub (local.get $left) (i32.const 64)))
      (br_if $candidates (i32.gt_s (local.get $left) (i32.const 0))))
    (i32.const 0))

  ;; Which of the 64 bytes from $at are $byte.
  (func $maskOf (param $at i32) (param $byte i32) (result i64)
    (local $all v128)
    (local.set $all (i8x16.splat (local.get $byte)))
    (i64.or
      (i64.extend_i32_u
        (i32.or
          (i8x16.bitmask (i8x16.eq (v128.load (local.get $at)) (local.get $all)))
          (i32.shl (i8x16.bitmask (i8x16.eq (v128.load offset=16 (local.get $at)) (local.get $all))) (i32.const 16))))
      (i64.shl
        (i64.extend_i32_u
          (i32.or
            (i8x16.bitmask (i8x16.eq (v128.load offset=32 (local.get $at)) (local.get $all)))
            (i32.shl (i8x16.bitmask (i8x16.eq (v128.load offset=48 (local.get $at)) (local.get $all))) (i32.const 16))))
        (i64.const 32))))

  ;; The mask of the $left addresses of a last stride that lie in the range: its first ones, or its last from the back.
  (func $inRange (param $left i32) (param $isBack i32) (result i64)
    (local $others i64)
    (local.set $others (i64.extend_i32_u (i32.sub (i32.const 64) (local.get $left))))
    (select
      (i64.shl (i64.const -1) (local.get $others))
      (i64.shr_u (i64.const -1) (local.get $others))
      (local.get $isBack)))

  ;; The index of the lowest bit of a mask, or of the highest.
  (func $outermost (param $mask i64) (param $isLowest i32) (result i64)
    (select (i64.ctz (local.get $mask)) (i64.sub (i64.const 63) (i64.clz (local.get $mask))) (local.get $isLowest))))
