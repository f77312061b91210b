// The stubs between generated code and the runtime.
//
// Generated code keeps the heap pointer in r15, takes arguments in rdi, rsi, rdx, rcx, r8 and r9,
// and returns in rax. Across a call that may collect it keeps nothing in any register but rbp.
// A stub that a collection may find on the stack has a frame that starts with a description of
// itself: see `Frame::stub_description`.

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

// Calls Rust on the caller's rbp and rsp, and keeps every register but r11, which gets the result.
.macro call_preserving target
    push rbp
    mov rbp, rsp
    .irp register, rax, rcx, rdx, rsi, rdi, r8, r9, r10
    push \register
    .endr
    sub rsp, 128
    and rsp, -16
    save_floats
    mov rdi, [rbp]
    lea rsi, [rbp + 8]
    call \target
    mov r11, rax
    restore_floats
    lea rsp, [rbp - 64]
    .irp register, r10, r9, r8, rdi, rsi, rdx, rcx, rax
    pop \register
    .endr
    pop rbp
.endm

// Puts the first chunk of the current underflow frame on the stack, as if its first frame had
// made a call and the callee had pushed rbp. Keeps every register but r11.
.macro thaw_chunk
    lea r11, [rip + dictum_underflow]
    push r11
    push rbp
    mov r11, [rbp - 16]
    sub rsp, [r11 + {LENGTH}]
    add rsp, 8
    call_preserving {thaw}
.endm

.section .bss.dictum_stubs, "aw", @nobits
.p2align 3
.Loutermost_frame:
    .zero 8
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

// With one thread, a thunk under evaluation can only be waiting for itself. With more, the
// scheduler lets the others run, and throws if that does not help.
.Lblackhole:
    cmp qword ptr [rip + {SCHEDULER}], 0
    jne 1f
    mov rdi, [rip + dictum_program + {NON_TERMINATION}]
    jmp dictum_throw
1:  push rbp
    mov rbp, rsp
    push 1
    push rdi
    mov edi, {MET_BLACKHOLE}
2:  call .Ltell_scheduler
    mov rax, [rsp]
    test al, 7
    jnz 3f
    mov edi, {STILL_BLACKHOLE}
    cmp byte ptr [rax], {BLACKHOLE}
    je 2b
3:  leave
    jmp .Lreturn_or_force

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
    mov edi, {OUT_OF_TIME}
    test edx, edx
    jnz .Ltell_scheduler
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
    push rax
    mov rsi, rdi
    mov edi, {TOKEN}
    call [rip + dictum_program + {APPLY_ONE}]
label dictum_caught_nothing
    add rsp, 32
    pop rbp
    ret

// The handler runs with asynchronous exceptions masked.
function dictum_handle
    mov rbp, rsi
    mov r15, rdx
    lea rsp, [rbp - 24]
    pop rax
    pop rdx
    mov esi, {TOKEN}
    test rax, rax
    jz 1f
    mov [rip + {MASK}], rax
    leave
    jmp [rip + dictum_program + {APPLY_TWO}]
1:  mov qword ptr [rip + {MASK}], 1
    push {TOKEN}
    call [rip + dictum_program + {APPLY_TWO}]
    mov [rsp], rax
    xor edi, edi
    call dictum_set_mask
    pop rax
    leave
    ret

function dictum_set_mask
    mov [rip + {MASK}], rdi
    or rdi, [rip + {NOTHING_PENDING}]
    mov edi, {MASK_LIFTED}
    jz .Ltell_scheduler
    ret

function dictum_throw_asynchronously
    push rbp
    mov rbp, rsp
    mov ecx, 1
    jmp 1f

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
    xor ecx, ecx
1:  mov rsi, rbp
    mov rdx, r15
    and rsp, -16
    call {throw}

// Threads and continuations

// Passes the event in rdi to the scheduler.
.Ltell_scheduler:
    mov esi, {TOKEN}
    mov rdx, [rip + {SCHEDULER}]
    jmp [rip + dictum_program + {APPLY_TWO}]

function dictum_set_scheduler
    mov [rip + {SCHEDULER}], rdi
    ret

// Moves the stack to the heap, and passes it to the function in rdi on an empty one.
function dictum_suspend
    push rbp
    mov rbp, rsp
    mov rbx, rdi
    mov rdi, rbp
    mov rsi, r15
    call {capture}
    mov r15, rdx
    mov rdi, rax
    mov esi, {TOKEN}
    mov rdx, rbx
    mov rax, [rip + dictum_program + {APPLY_TWO}]
    jmp .Lcall_on_empty_stack

// Goes on with the chain in rdi in place of what is on the stack, which must be shallow enough to
// have no watermark.
function dictum_resume
    mov rsi, rdi
    mov edi, {TOKEN}
    lea rax, [rip + .Lreturn_to_chain]
    jmp .Lcall_on_empty_stack

// The code of a thunk that an asynchronous exception has passed through.
    .long 0
label dictum_resume_thunk
    mov rdi, [rsi + {CONTENTS} + 8]
    mov rsi, [rsi + {CONTENTS}]
// Returns the value of rdi to the chain in rsi, by way of a new underflow frame.
.Lreturn_to_chain:
    push rbp
    mov rbp, rsp
    push 1
    push rsi
    mov rax, rdi
    call .Lreturn_or_force
// Passes whatever is returned here on to the next chunk, or to the caller if there is none.
label dictum_underflow
    cmp qword ptr [rsp], {NO_CHUNK}
    jne 1f
    leave
    ret
1:  thaw_chunk
    pop rbp
    ret

function dictum_thaw_and_throw
    mov rbp, rdi
    lea rsp, [rbp - 16]
    thaw_chunk
    mov rdi, rsp
    call {continue_throw}

// Starting and stopping

function dictum_enter
    mov r15, rdx
    mov qword ptr [rsi - 8], 0
    sub rsi, 16
    mov [rip + .Loutermost_frame], rsi
    mov qword ptr [rsi], 0
    mov rsi, rdi
    mov edi, {TOKEN}
    mov rax, [rip + dictum_program + {APPLY_ONE}]
.Lcall_on_empty_stack:
    mov rbp, [rip + .Loutermost_frame]
    mov rsp, rbp
    push 0
    push 0
    call rax
    xor edi, edi
    call dictum_exit

function dictum_exit
    mov rsi, r15
    jmp {exit}

label dictum_stubs_end
.text
