// The stubs between generated code and the runtime.
//
// Generated code keeps the heap pointer in r15, takes arguments in rdi, rsi, rdx, rcx, r8 and r9,
// returns in rax, and preserves rbx, rbp and r12 to r14. A stub that a collection may find on the
// stack has a frame that starts with a description of itself: see `Frame::stub_description`.

.macro label name
    .globl \name
\name:
.endm

.macro function name
    .p2align 4
    .type \name, @function
    label \name
.endm

// Sets the zero flag if `pointer` is young, spoiling `scratch`.
.macro test_young pointer, scratch
    mov \scratch, \pointer
    shr \scratch, 32
    cmp \scratch, {YOUNG}
.endm

// Sets the sign flag if the nursery is full.
.macro test_nursery
    test r15d, r15d
.endm

// These two go between a `sub rsp` and its `add`, and use the 128 bytes at rsp.
.macro save_floats
    .irp n, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15
    movsd [rsp + 8 * \n], xmm\n
    .endr
.endm

.macro restore_floats
    .irp n, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15
    movsd xmm\n, [rsp + 8 * \n]
    .endr
.endm

// Calls Rust and keeps every register but r11, which gets the result.
.macro call_preserving target
    push rbp
    mov rbp, rsp
    .irp register, rax, rcx, rdx, rsi, rdi, r8, r9, r10
    push \register
    .endr
    sub rsp, 128
    and rsp, -16
    save_floats
    call \target
    mov r11, rax
    restore_floats
    lea rsp, [rbp - 64]
    .irp register, r10, r9, r8, rdi, rsi, rdx, rcx, rax
    pop \register
    .endr
    pop rbp
.endm

.section .bss.dictum_arguments, "aw", @nobits
.p2align 3
label dictum_arguments
    .zero 8 * {ARGUMENT_WORDS}

.section .text.dictum_stubs, "ax", @progbits
label dictum_stubs

// Evaluation

// As dictum_force, in tail position. If the caller is itself a thunk, both have the same value,
// so this one is made to point to that one and needs no frame. A loop through thunks, such as
// `foldr (&&)`, therefore runs in constant space.
function dictum_force_tail
    lea rax, [rip + dictum_update]
    cmp [rsp], rax
    jne dictum_force
    cmp byte ptr [rdi], {SELECTOR}
    ja .Lnot_a_thunk
    test_nursery
    js dictum_force
    mov rsi, [rdi + 8]
    mov rax, [rsp + 8]
    mov [rdi + 8], rax
    mov byte ptr [rdi], {INDIRECTION}
    mov eax, [rdi + {CODE}]
    test_young rdi, rcx
    jne 1f
    jmp rax
1:  add rdi, 8
    call .Lremember
    sub rdi, 8
    jmp rax

// Evaluates the untagged pointer in rdi. A thunk's code is given the thunk and its first word,
// and reads the rest before anything can collect. The nursery is tested both before and after,
// so neither that code nor the caller has to.
function dictum_force
    cmp byte ptr [rdi], {SELECTOR}
    ja .Lnot_a_thunk
    test_nursery
    js .Lcollect_and_force
    push rbp
    mov rbp, rsp
    push 1
    push rdi
    mov eax, [rdi + {CODE}]
    mov rsi, [rdi + 8]
    mov byte ptr [rdi], {BLACKHOLE}
    call rax
label dictum_update
    pop rdi
    pop rcx
    pop rbp
    mov [rdi + 8], rax
    mov byte ptr [rdi], {INDIRECTION}
    test_young rdi, rcx
    jne 2f
1:  test_nursery
    js 3f
    ret
2:  add rdi, 8
    call .Lremember
    jmp 1b
3:  mov rdi, rax
    jmp .Lcollect_keeping

.Lnot_a_thunk:
    cmp byte ptr [rdi], {INDIRECTION}
    jne .Lblackhole
    mov rax, [rdi + 8]
.Lreturn_or_force:
    test al, 7
    jz 1f
    ret
1:  mov rdi, rax
    jmp dictum_force

.Lcollect_and_force:
    push rbp
    mov rbp, rsp
    push 0
    push 0
    call .Lcollect_keeping
    leave
    jmp .Lreturn_or_force

.Lblackhole:
    mov rdi, [rip + dictum_program + {NON_TERMINATION}]
    jmp dictum_throw

// Collection

// Collects, and returns the pointer that was in rdi.
.Lcollect_keeping:
    push rbp
    mov rbp, rsp
    push 1
    push rdi
    call dictum_collect
    pop rax
    leave
    ret

function dictum_collect_all
    mov edx, 1
    jmp 1f
function dictum_collect
    xor edx, edx
1:  push rbp
    mov rbp, rsp
    mov rdi, rbp
    mov rsi, r15
    call {collect}
    mov r15, rax
    pop rbp
    ret

// Called from just before a function's entry, with a bit in eax for each argument that is a
// pointer. The return address is that of the function's edge. Collects, and tries again.
function dictum_collect_at_entry
    pop r11
    push rbp
    mov rbp, rsp
    mov r10d, [r11]
    shl r10, 32
    or rax, r10
    .irp register, rax, rdi, rsi, rdx, rcx, r8, r9, r11
    push \register
    .endr
    sub rsp, 128
    save_floats
    call dictum_collect
    restore_floats
    add rsp, 128
    .irp register, r11, r9, r8, rcx, rdx, rsi, rdi
    pop \register
    .endr
    leave
    add r11, 4
    jmp r11

// Stores the pointer in rsi at rdi, in a cell or an array, and keeps every register. A slot that
// held something young is remembered already.
function dictum_write_barrier
    cmp dword ptr [rdi + 4], {YOUNG}
    mov [rdi], rsi
    jne 1f
    ret
1:  cmp dword ptr [rdi + 4], {YOUNG}
    je 2f
    ret
2:  push rax
    test_young rdi, rax
    pop rax
    jne .Lremember
    ret

// Adds the slot in rdi to the remembered set, and keeps every register.
.Lremember:
    push r11
    mov r11, [rip + {REMEMBERED}]
    mov [r11], rdi
    add r11, 8
    mov [rip + {REMEMBERED}], r11
    cmp r11, [rip + {REMEMBERED} + 8]
    je 1f
    pop r11
    ret
1:  call_preserving {make_room}
    pop r11
    ret

function dictum_watermark
    call_preserving {pass_watermark}
    jmp r11

// Exceptions

// Runs the action in rdi, with the handler in rsi.
function dictum_catch
    push rbp
    mov rbp, rsp
    push 1
    push rsi
    push qword ptr [rip + {MASK}]
    .irp register, rbx, r12, r13, r14, r14
    push \register
    .endr
    mov rsi, rdi
    mov edi, {TOKEN}
    call [rip + dictum_program + {APPLY_ONE}]
label dictum_caught_nothing
    add rsp, 64
    pop rbp
    ret

// The handler runs with asynchronous exceptions masked.
function dictum_handle
    mov rbp, rsi
    mov r15, rdx
    lea rsp, [rbp - 56]
    .irp register, r14, r13, r12, rbx, rax, rdx
    pop \register
    .endr
    mov esi, {TOKEN}
    test rax, rax
    jz 1f
    mov [rip + {MASK}], rax
    leave
    jmp [rip + dictum_program + {APPLY_TWO}]
1:  mov qword ptr [rip + {MASK}], 1
    mov qword ptr [rsp], 0
    push 0
    call [rip + dictum_program + {APPLY_TWO}]
    mov qword ptr [rip + {MASK}], 0
    leave
    ret

function dictum_throw_heap_overflow
    mov rdi, [rip + dictum_program + {HEAP_OVERFLOW}]
    jmp dictum_throw

// The code of a thunk that an exception has passed through. Like all code, it follows an edge.
    .long 0
label dictum_rethrow
    mov rdi, rsi
label dictum_throw
    push rbp
    mov rbp, rsp
label dictum_throw_from_frame
    mov rsi, rbp
    mov rdx, r15
    and rsp, -16
    call {throw}

// Starting and stopping

function dictum_enter
    mov rsp, rsi
    mov r15, rdx
    push 0
    push 0
    mov rbp, rsp
    push 0
    push 0
    mov rsi, rdi
    mov edi, {TOKEN}
    call [rip + dictum_program + {APPLY_ONE}]
    xor edi, edi
    call dictum_exit

function dictum_exit
    mov rsi, r15
    jmp {exit}

label dictum_stubs_end
.text
