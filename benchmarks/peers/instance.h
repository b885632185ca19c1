// The DIMACS instance and the clock that the C++ peers share.
#pragma once
#include <chrono>
#include <cstdio>
#include <cstdlib>
#include <fstream>
#include <sstream>
#include <string>
#include <vector>

using Long = long long;

struct Edge {
    int u, v;
    Long c;
};

struct Instance {
    int n = 0;
    std::vector<Edge> edges;
    std::vector<char> terminal;
};

[[noreturn]] inline void fail(const std::string& message) {
    std::fprintf(stderr, "%s\n", message.c_str());
    std::exit(1);
}

// Nodes are renumbered from 0. Loops lie in no cut and in no minimal join, so they are dropped.
inline Instance readInstance(int argc, char** argv) {
    std::ifstream file(argc == 2 ? argv[1] : "");
    if (!file) fail("expected one readable DIMACS file");
    Instance in;
    int terminals = 0;
    for (std::string line; std::getline(file, line);) {
        std::istringstream words(line);
        auto number = [&](Long low, Long high) {
            Long x;
            if (!(words >> x) || x < low || x > high) fail("bad line: " + line);
            return x;
        };
        auto node = [&] { return int(number(1, in.n)) - 1; };
        std::string kind;
        words >> kind;
        if (kind == "p" && words >> kind) {
            in.terminal.resize(in.n = number(1, 1 << 30));
        } else if (kind == "e") {
            Edge e{node(), node(), number(0, 1LL << 60)};
            if (e.u != e.v) in.edges.push_back(e);
        } else if (kind == "t") {
            terminals += !in.terminal[node()]++;
        }
    }
    if (terminals == 0 || terminals % 2) fail("the number of terminals must be even and positive");
    return in;
}

// It announces its start, so that a run that is cut short still bounds the solving time.
struct Stopwatch {
    Stopwatch() {
        std::puts("solving");
        std::fflush(stdout);
    }
    std::chrono::steady_clock::time_point start = std::chrono::steady_clock::now();
    double seconds() const {
        return std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
    }
};
