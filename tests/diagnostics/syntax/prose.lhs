The answer:
> answer = 42 -- ERROR: blank line

\begin{code}
  main = print answer
