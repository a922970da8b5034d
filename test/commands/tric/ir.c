// The IR is meant to be read.
// RUN: tric -S -emit-llvm %s -o - | FileCheck %s
// RUN: tric -O2 -S -emit-llvm %s -o - | FileCheck %s --check-prefix=OPTIMIZED
int total = 1;
// CHECK: @total = dso_local global i32 1
// CHECK: @sum.calls = internal global i32 0

// CHECK-LABEL: define dso_local i32 @sum(ptr %values, i8 zeroext %count)
int sum(int *values, unsigned char count) {
    static int calls;
    // CHECK: %values.addr = alloca ptr
    // CHECK: %i = alloca i32
    // CHECK: for.cond:
    // CHECK: %cmp = icmp slt i32 %i.value, %conv
    // CHECK: br i1 %cmp, label %for.body, label %for.end
    for (int i = 0; i < count; i++)
        // CHECK: getelementptr inbounds i32
        // CHECK: %add = add nsw i32
        total += values[i];
    return total;
}

// OPTIMIZED-LABEL: @answer()
// OPTIMIZED-NEXT: entry:
// OPTIMIZED-NEXT: ret i32 42
int answer(void) {
    int x = 6;
    return x * 7;
}
