;; The swarm's move, two coordinates at a time. It mirrors scalar-kernel.ts operation for operation.
;;
;; Memory starts with four sfc32 generators, one in each lane of the vectors a, b, c and counter.
;; Every other argument that is an i32 is a byte address or a length in bytes.
(module
  (import "env" "memory" (memory 1))

  (func (export "move")
    (param $limits i32) ;; three rows: lower, upper, the speed limit
    (param $guide i32) (param $guideStep i32) ;; the step is 0 when all particles follow one guide
    (param $position i32) (param $toVelocity i32) (param $toBest i32) ;; the last two count from $position
    (param $rowBytes i32) (param $end i32)
    (param $inertia f64) (param $cognitive f64) (param $social f64)

    (local $a v128) (local $b v128) (local $c v128) (local $counter v128) (local $word v128)
    (local $x v128) (local $v v128) (local $speedLimit v128) (local $column i32) (local $limit i32)
    (local $omega v128) (local $scale1 v128) (local $mean1 v128) (local $scale2 v128) (local $mean2 v128)
    (local $one v128)

    (local.set $a (v128.load offset=0 (i32.const 0)))
    (local.set $b (v128.load offset=16 (i32.const 0)))
    (local.set $c (v128.load offset=32 (i32.const 0)))
    (local.set $counter (v128.load offset=48 (i32.const 0)))
    (local.set $one (i32x4.splat (i32.const 1)))
    (local.set $omega (f64x2.splat (local.get $inertia)))

    ;; For a signed random word, c·r = word · (c / 2^32) + c / 2.
    (local.set $scale1 (f64x2.splat (f64.mul (local.get $cognitive) (f64.const 0x1p-32))))
    (local.set $mean1 (f64x2.splat (f64.mul (local.get $cognitive) (f64.const 0.5))))
    (local.set $scale2 (f64x2.splat (f64.mul (local.get $social) (f64.const 0x1p-32))))
    (local.set $mean2 (f64x2.splat (f64.mul (local.get $social) (f64.const 0.5))))

    (loop $particles
      (local.set $column (i32.const 0))
      (loop $columns
        ;; One step of sfc32. Lanes 0 and 1 give r1, lanes 2 and 3 give r2.
        (local.set $word (i32x4.add (i32x4.add (local.get $a) (local.get $counter)) (local.get $b)))
        (local.set $counter (i32x4.add (local.get $counter) (local.get $one)))
        (local.set $a (v128.xor (local.get $b) (i32x4.shr_u (local.get $b) (i32.const 9))))
        (local.set $b (i32x4.add (local.get $c) (i32x4.shl (local.get $c) (i32.const 3))))
        (local.set $c
          (i32x4.add
            (v128.or (i32x4.shl (local.get $c) (i32.const 21)) (i32x4.shr_u (local.get $c) (i32.const 11)))
            (local.get $word)))

        ;; v = ω v + c1 r1 (p − x) + c2 r2 (g − x)
        (local.set $x (v128.load (local.get $position)))
        (local.set $v
          (f64x2.add
            (f64x2.add
              (f64x2.mul (local.get $omega) (v128.load (i32.add (local.get $position) (local.get $toVelocity))))
              (f64x2.mul
                (f64x2.add
                  (f64x2.mul (f64x2.convert_low_i32x4_s (local.get $word)) (local.get $scale1))
                  (local.get $mean1))
                (f64x2.sub (v128.load (i32.add (local.get $position) (local.get $toBest))) (local.get $x))))
            (f64x2.mul
              (f64x2.add
                (f64x2.mul
                  (f64x2.convert_low_i32x4_s
                    (i8x16.shuffle 8 9 10 11 12 13 14 15 8 9 10 11 12 13 14 15 (local.get $word) (local.get $word)))
                  (local.get $scale2))
                (local.get $mean2))
              (f64x2.sub (v128.load (i32.add (local.get $guide) (local.get $column))) (local.get $x)))))

        ;; Clamp v.
        (local.set $limit (i32.add (local.get $limits) (local.get $column)))
        (local.set $speedLimit (v128.load (i32.add (local.get $limit) (i32.shl (local.get $rowBytes) (i32.const 1)))))
        (local.set $v
          (f64x2.pmin
            (f64x2.pmax (local.get $v) (f64x2.neg (local.get $speedLimit)))
            (local.get $speedLimit)))
        (v128.store (i32.add (local.get $position) (local.get $toVelocity)) (local.get $v))

        ;; x = x + v, clamped to the box
        (v128.store (local.get $position)
          (f64x2.pmin
            (f64x2.pmax (f64x2.add (local.get $x) (local.get $v)) (v128.load (local.get $limit)))
            (v128.load (i32.add (local.get $limit) (local.get $rowBytes)))))

        (local.set $position (i32.add (local.get $position) (i32.const 16)))
        (local.set $column (i32.add (local.get $column) (i32.const 16)))
        (br_if $columns (i32.lt_u (local.get $column) (local.get $rowBytes))))

      (local.set $guide (i32.add (local.get $guide) (local.get $guideStep)))
      (br_if $particles (i32.lt_u (local.get $position) (local.get $end))))

    (v128.store offset=0 (i32.const 0) (local.get $a))
    (v128.store offset=16 (i32.const 0) (local.get $b))
    (v128.store offset=32 (i32.const 0) (local.get $c))
    (v128.store offset=48 (i32.const 0) (local.get $counter))))
