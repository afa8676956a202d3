C     A caller whose COMMON is larger than the library's, and who has a
C     TRID of its own.
      PROGRAM OTHER
      REAL T(4), F(4), A(4), PP(4,8), TX(8)
      COMMON D(200), ID(200)
      DATA T /0.0, 1.0, 2.0, 3.0/, F /3.0, 1.0, 0.0, 0.0/
      DATA A /0.0, 1.0, 1.0, 0.0/
      DO 10 I = 1, 3
         D(I) = 1.0
         ID(I) = 1
   10 CONTINUE
      DO 20 I = 1, 2
         ITMAX = 25
         CALL ZERO(A(2), T(2), 2, ITMAX, 1.0E-8, IFLAG, T(1), T(4))
         CALL POLY(A, T, PP, 4, F, LI, TX)
   20 CONTINUE
      CALL TRID
      END

      SUBROUTINE TRID
      PRINT '(A)', 'own TRID'
      END
