C     A FORTRAN 77 caller of the 1985 routines, linked to minspline.
C     The table is that of Figure 3.1 in Irvine's report (NASA
C     CR-178001), 1/((0.05+T)(1.05-T)), which is convex throughout.
      PROGRAM DEMO
      INTEGER M, N
      PARAMETER (M = 6, N = M - 2)
      REAL T(M), F(M), PLAIN(M), SHAPED(M), LOWEST(2)
      INTEGER I, K, ITMAX, IFLAG
      REAL SUB(N), DIAG(N), SUP(N), PP(4,2*M), TX(2*M), SECOND
      INTEGER LI
      REAL D
      INTEGER ID
      COMMON D(50), ID(50)
      DATA T /0.0, 0.1, 0.4, 0.7, 0.8, 1.0/
      DATA PLAIN /M*0.0/, SHAPED /0.0, N*1.0, 0.0/, LOWEST /2*0.0/

      DO 10 I = 1, M
         F(I) = 1.0/((0.05 + T(I))*(1.05 - T(I)))
   10 CONTINUE
      DO 20 K = 1, N
         D(K) = (F(K+2) - F(K+1))/(T(K+2) - T(K+1))
     &        - (F(K+1) - F(K))/(T(K+1) - T(K))
         SUB(K) = (T(K+1) - T(K))/6.0
         SUP(K) = (T(K+2) - T(K+1))/6.0
         DIAG(K) = 2.0*(SUB(K) + SUP(K))
         PLAIN(K+1) = D(K)
   20 CONTINUE
      DO 30 K = 1, N + 1
         ID(K) = 1
   30 CONTINUE

C     The second derivatives of the natural spline.
      CALL TRID(SUB, DIAG, SUP, PLAIN(2), N)

C     The convex spline.
      ITMAX = 25
      CALL ZERO(SHAPED(2), T(2), N, ITMAX, 1.0E-8, IFLAG, T(1), T(M))
      IF (IFLAG .NE. 1) STOP 1
      CALL POLY(SHAPED, T, PP, M, F, LI, TX)

      WRITE (6, '(/A//A)') ' The data are convex. Second derivatives:',
     &   '       t         f     natural   minspline'
      K = 1
      DO 50 I = 1, M
   40    IF (TX(K) .LT. T(I)) THEN
            K = K + 1
            GO TO 40
         END IF
         SECOND = PP(3,K)
         IF (PLAIN(I) .LT. 0.0) THEN
            WRITE (6, 100) T(I), F(I), PLAIN(I), SECOND,
     &         '   the natural spline is concave'
         ELSE
            WRITE (6, 100) T(I), F(I), PLAIN(I), SECOND
         END IF
         LOWEST(1) = MIN(LOWEST(1), PLAIN(I))
   50 CONTINUE
      DO 60 K = 1, LI
         LOWEST(2) = MIN(LOWEST(2), PP(3,K))
   60 CONTINUE
      IF (LOWEST(1) .GE. 0.0 .OR. LOWEST(2) .LT. 0.0) STOP 2
      WRITE (6, '(/A/A)') ' The natural spline bends the wrong way.',
     &   ' The shape-preserving spline does not.'
  100 FORMAT (F8.2, F10.4, 2F12.3, A)
      END
